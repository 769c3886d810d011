package dtn.policy.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.trace.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContactLogTest {
    @TempDir
    Path folder;

    private Instant now = Instant.parse("2030-01-01T00:00:00Z");

    private ContactLog open(long maxBytes) throws IOException {
        return new ContactLog(folder.resolve("contacts.csv"), () -> now, maxBytes);
    }

    private void after(int seconds, ContactLog log, String... peers) {
        now = now.plusSeconds(seconds);
        log.record("me", Set.of(peers));
    }

    @Test
    void aCrashEndsOpenContactsWhenTheyWereLastSeen() throws IOException {
        Path file = folder.resolve("contacts.csv");
        ContactLog log = open(ContactLog.MAX_BYTES);
        after(0, log, "bus");
        after(1, log, "bus", "tram");
        after(1, log, "tram");
        after(20, log, "tram");
        FileTime lastSeen = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, "2030-01-01T00:0", StandardOpenOption.APPEND), lastSeen);
        now = now.plusSeconds(3600);

        open(ContactLog.MAX_BYTES);

        assertThat(file).hasContent("""
                time,nodeA,nodeB,state
                2030-01-01T00:00:00.000Z,me,bus,up
                2030-01-01T00:00:01.000Z,me,tram,up
                2030-01-01T00:00:02.000Z,me,bus,down
                2030-01-01T00:00:22.000Z,me,tram,down
                """);
        assertThat(Traces.read(Files.readAllBytes(file)).trace().contacts().count())
                .isEqualTo(2);
    }

    @Test
    void aFullLogMovesAsideAndBothPartsAreWhole() throws IOException {
        ContactLog log = open(1000);
        for (int i = 0; i < 100; i++) {
            after(1, log, "always", "r" + i);
        }
        after(1, log);
        assertThat(folder.toFile().listFiles()).hasSize(2).allSatisfy(part -> {
            String text = Files.readString(part.toPath());
            assertThat(text).startsWith("time,").hasSizeLessThan(1200).contains("always,up", "always,down");
            assertThat(StringUtils.countMatches(text, ",up")).isEqualTo(StringUtils.countMatches(text, ",down"));
        });
    }
}
