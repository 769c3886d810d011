package dtn.policy.gateway.links;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.trace.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContactLogTest {
    private static final long START = Instant.parse("2030-01-01T00:00:00Z").toEpochMilli();

    @TempDir
    Path folder;

    @Test
    void aCrashEndsOpenContactsWhenTheyWereLastSeenAndLeavesNoDamage() throws IOException {
        Path file = folder.resolve("contacts.csv");
        ContactLog log = new ContactLog(file, ContactLog.MAX_BYTES);
        log.began("me", "tram", START + 1000);
        log.began("me", "bus", START);
        log.ended("me", "bus", START + 2000);
        log.lastedUntil(START + 22_000);
        FileTime lastSeen = Files.getLastModifiedTime(file);
        Files.writeString(file, "\0\0\0\0me,bike,up\n2030-01-01T00:0", StandardOpenOption.APPEND);
        Files.setLastModifiedTime(file, lastSeen);

        new ContactLog(file, ContactLog.MAX_BYTES);

        assertThat(file).hasContent("""
                time,nodeA,nodeB,state
                2030-01-01T00:00:01.000Z,me,tram,up
                2030-01-01T00:00:00.000Z,me,bus,up
                2030-01-01T00:00:02.000Z,me,bus,down
                2030-01-01T00:00:22.000Z,me,tram,down
                """);
        assertThat(Traces.read(Files.readAllBytes(file)).trace().contacts().count())
                .isEqualTo(2);
    }

    @Test
    void aFullLogMovesAsideAndBothPartsAreWhole() throws IOException {
        ContactLog log = new ContactLog(folder.resolve("contacts.csv"), 1000);
        log.began("me", "always", START);
        for (int i = 0; i < 100; i++) {
            log.began("me", "r" + i, START + 1000L * i);
            log.ended("me", "r" + i, START + 1000L * i + 500);
        }
        log.ended("me", "always", START + 100_000);
        assertThat(folder.toFile().listFiles()).hasSize(2).allSatisfy(part -> {
            String text = Files.readString(part.toPath());
            assertThat(text).startsWith("time,").hasSizeLessThan(1200).contains("always,up", "always,down");
            assertThat(StringUtils.countMatches(text, ",up")).isEqualTo(StringUtils.countMatches(text, ",down"));
        });
    }
}
