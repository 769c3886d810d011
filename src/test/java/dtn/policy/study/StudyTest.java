package dtn.policy.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsFonts() {
        try {
            Charts.FONT.getStringBounds("0", new FontRenderContext(null, true, false));
        } catch (RuntimeException | LinkageError | InternalError e) {
            Assumptions.abort("Skipping the study: this JDK cannot draw text (" + e + ").");
        }
    }

    @Test
    void aSketchWritesEveryFileThatTheDocsShow() throws IOException {
        Study.run(List.of("--sketch", "--out=" + folder));

        assertThat(names(folder)).isEqualTo(names(Path.of("docs/study")));
        for (String name : names(folder)) {
            if (name.endsWith(".png")) {
                assertThat(ImageIO.read(folder.resolve(name).toFile()).getWidth())
                        .isPositive();
            } else {
                List<String> lines = Files.readAllLines(folder.resolve(name));
                assertThat(lines).as(name).hasSizeGreaterThan(10);
                assertThat(lines.get(0))
                        .isEqualTo(
                                Files.readAllLines(Path.of("docs/study", name)).get(0));
            }
        }
    }

    @Test
    void oneFigureRunsAloneAndRepeatsItsCommittedTable() throws IOException {
        Study.run(List.of("5c", "--out=" + folder));

        assertThat(names(folder)).containsExactly("fig5c.csv", "fig5c.png");
        assertThat(lastColumn(folder.resolve("fig5c.csv")))
                .containsExactly(lastColumn(Path.of("docs/study/fig5c.csv")), within(2e-5));
    }

    @Test
    void anUnknownFigureIsNamedBeforeAnyWork() throws IOException {
        assertThatThrownBy(() -> Study.run(List.of("1", "7", "--out=" + folder)))
                .hasMessageContainingAll("\"7\"", "5a");
        assertThat(names(folder)).isEmpty();
    }

    private static double[] lastColumn(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
    }

    private static List<String> names(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        }
    }
}
