package dtn.policy.trace.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Traces;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceLimits;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A log in several files, such as the source's and the sink's. */
class SeveralPartsTest {
    private static final String HEADER = "a,b,start_seconds,end_seconds\n";

    private static Reading read(String... parts) {
        return Traces.readParts(Traces.NO_LIMITS, ReadOptions.DETECT, TimeLimit.NONE, parts);
    }

    @Test
    void readsEachByItsLayoutAndCountsASharedContactOnce() {
        Reading reading = read(
                HEADER + "src,r1,10,50\nsrc,sink,60,70\n",
                "20 CONN sink r1 up\n30 CONN sink r1 down\n61 CONN sink src up\n72 CONN sink src down\n",
                "40 r1 r2\n60 r1 r2\n",
                "a fixed sink lab 1mbit\n",
                HEADER);

        assertThat(Traces.contacts(reading.trace()))
                .containsExactly("r1 r2 20 60", "r1 src 10 50", "r1 sink 20 30", "lab sink 0 72", "src sink 60 72");
        assertThat(reading.warnings())
                .anyMatch(warning -> warning.startsWith("Part 4: "))
                .noneMatch(warning -> warning.contains("clocks"));
    }

    @Test
    void aLogSplitAnyhowGivesTheSameContacts() {
        Random random = new Random(3);
        StringBuilder whole = new StringBuilder(HEADER);
        List<StringBuilder> parts =
                Stream.generate(() -> new StringBuilder(HEADER)).limit(3).toList();
        for (int row = 0; row < 500; row++) {
            int start = random.nextInt(2000);
            String line = random.nextInt(8) + "," + random.nextInt(8) + "," + start + "," + (start + random.nextInt(50))
                    + "\n";
            whole.append(line);
            IntStream.range(0, 2).forEach(end -> parts.get(random.nextInt(3)).append(line));
        }

        assertThat(Traces.contacts(read(parts.stream().map(String::valueOf).toArray(String[]::new))
                        .trace()))
                .isEqualTo(Traces.contacts(read(whole.toString()).trace()));
    }

    @Test
    void namesThePartAtFault() {
        assertThatExceptionOfType(BadTraceException.class)
                .isThrownBy(() -> read(HEADER + "1,2,3,4", HEADER + "1,2,3,4\n1,2,x,9"))
                .withMessageStartingWith("Part 2 of 2. Line 3:");
        assertThatExceptionOfType(BadTraceException.class)
                .isThrownBy(() -> read(HEADER + "1,2,3,4", "PAR1"))
                .withMessageStartingWith("Part 2 of 2. ");
    }

    @ParameterizedTest
    @CsvSource({"60, 9, 9, UNPACKED_BYTES", "999, 3, 9, LINES", "999, 9, 3, NODES"})
    void limitsHoldForAllTogether(long bytes, int lines, int nodes, TraceLimits.Kind kind) {
        TraceLimits limits = new TraceLimits(bytes, lines, nodes);

        assertThat(Traces.readParts(limits, ReadOptions.DETECT, TimeLimit.NONE, HEADER + "1,2,3,4")
                        .trace()
                        .contacts()
                        .count())
                .isOne();
        assertThatExceptionOfType(TraceLimits.ExceededException.class)
                .isThrownBy(() -> Traces.readParts(
                        limits, ReadOptions.DETECT, TimeLimit.NONE, HEADER + "1,2,3,4", HEADER + "3,4,3,4"))
                .satisfies(e -> assertThat(e.kind()).isEqualTo(kind));
    }

    @Test
    void noticesDifferentClocks() {
        assertThatExceptionOfType(BadTraceException.class)
                .isThrownBy(() -> read(shifted(0), shifted(1_700_000_000)))
                .withMessageContaining("different clocks");
        assertThat(read(shifted(0), shifted(500_000)).warnings())
                .anyMatch(warning -> warning.contains("do not overlap"));
        assertThat(read(shifted(0), shifted(3600)).warnings()).anyMatch(warning -> warning.contains("time zones"));
        assertThat(read(shifted(0), shifted(5)).warnings()).noneMatch(warning -> warning.contains("clocks"));
    }

    private static String shifted(long seconds) {
        return LongStream.range(0, 20)
                .map(i -> seconds + 5000 * i)
                .mapToObj(start -> "src,sink," + start + "," + (start + 30))
                .collect(Collectors.joining("\n", HEADER, "\n"));
    }
}
