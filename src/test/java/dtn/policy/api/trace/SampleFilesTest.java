package dtn.policy.api.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dtn.policy.api.json.JsonOutput;
import dtn.policy.trace.Traces;
import dtn.policy.trace.read.Reading;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The made-up files in traces/layouts give what expected.json says. */
class SampleFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/traces/layouts");

    static Stream<Arguments> files() {
        return JsonOutput.MAPPER.readTree(FOLDER.resolve("expected.json")).properties().stream()
                .map(file -> Arguments.of(file.getKey(), file.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void givesTheExpectedSummary(String name, JsonNode expected) {
        ReadOptions options = ReadingSpec.toOptions(
                expected.has("reading")
                        ? JsonOutput.MAPPER.treeToValue(expected.get("reading"), ReadingSpec.class)
                        : null);
        Supplier<Reading> read = () -> Traces.read(() -> Files.newInputStream(FOLDER.resolve(name)), options);
        if (expected.has("refusal")) {
            assertThatExceptionOfType(BadTraceException.class)
                    .isThrownBy(read::get)
                    .withMessageStartingWith(expected.get("refusal").asString());
            return;
        }
        JsonNode summary = JsonOutput.MAPPER.valueToTree(SummaryResponse.of(read.get()));
        for (String field : List.of("nodes", "contacts", "startSeconds", "endSeconds")) {
            assertThat(summary.get(field).asDouble())
                    .as(field)
                    .isEqualTo(expected.get(field).asDouble());
        }
    }
}
