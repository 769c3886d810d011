package dtn.policy.trace.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Traces;
import java.io.ByteArrayInputStream;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A damaged file gives well-formed contacts or a problem, and nothing else. */
class ReaderFuzzTest {
    private static final int FILES = 1_000;
    private static final List<String> PIECES = List.of(
            "\n",
            "\r",
            "\t",
            " ",
            ",",
            ";",
            "|",
            "\"",
            "\"\"",
            "#",
            "%",
            ".",
            "-",
            "\0",
            "\u00a0",
            "\u00ff\u00fe",
            "\u00ef\u00bb\u00bf",
            "\u00e2\u0080\u0083",
            "NaN",
            "1e999",
            "99999999999",
            "-99999999999",
            "1,234",
            "CONN",
            "up",
            "time",
            "ms",
            "2024-02-30T25:00",
            "9999-12-31T23:59:59Z",
            "sep=",
            "\n,,,\n");

    @ParameterizedTest
    @EnumSource
    void givesAResultOrAProblem(Example example) {
        Random random = new Random(example.name().hashCode());
        int results = 0;
        for (int run = 0; run < FILES; run++) {
            byte[] file = save(mutate(example.text(), random), random);
            ReadOptions options = random.nextInt(4) == 0 ? anyOptions(random) : ReadOptions.DETECT;
            try {
                assertWellFormed(Traces.read(() -> new ByteArrayInputStream(file), options));
                results++;
            } catch (BadTraceException e) {
                assertThat(e.getMessage()).isNotBlank().hasSizeLessThan(1000);
            } catch (RuntimeException e) {
                throw new AssertionError(options + " on " + HexFormat.of().formatHex(file), e);
            }
        }
        assertThat(results).as("files that were read").isBetween(FILES / 100, FILES - FILES / 100);
    }

    private static String mutate(String clean, Random random) {
        StringBuilder text = new StringBuilder(clean);
        for (int edits = random.nextBoolean() ? 1 : 2 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(12));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(6)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.setCharAt(at, (char) random.nextInt(256));
                case 3 -> text.setLength(at);
                case 4 -> text.replace(0, text.length(), text.toString().replace(text.substring(at, at + 1), piece));
                default -> text.insert(at, piece);
            }
        }
        return text.toString();
    }

    private static byte[] save(String text, Random random) {
        byte[] bytes = text.getBytes(random.nextInt(8) == 0 ? UTF_16 : ISO_8859_1);
        bytes = random.nextInt(8) == 0 ? Traces.gzip(bytes) : bytes;
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static ReadOptions anyOptions(Random random) {
        Map<Column, String> columns = new EnumMap<>(Column.class);
        if (random.nextBoolean()) {
            for (Column column : List.of(Column.NODE_A, Column.NODE_B, Column.START, pick(Column.values(), random))) {
                columns.put(column, String.valueOf(1 + random.nextInt(6)));
            }
        }
        return new ReadOptions(
                random.nextBoolean() ? pick(TraceFormat.values(), random) : null,
                columns,
                random.nextBoolean() ? pick(TraceTimeUnit.values(), random) : null,
                random.nextBoolean() ? Double.valueOf(random.nextInt(100)) : null,
                random.nextInt(100));
    }

    private static <T> T pick(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }

    private static void assertWellFormed(Reading reading) {
        ContactTable table = reading.trace().contacts();
        assertThat(table.count()).isPositive();
        for (int contact = 0; contact < table.count(); contact++) {
            assertThat(table.lowerNode(contact)).isLessThan(table.higherNode(contact));
            assertThat(table.startMicros(contact)).isLessThanOrEqualTo(table.endMicros(contact));
            if (!table.isFirstOfPair(contact)) {
                assertThat(table.startMicros(contact)).isGreaterThan(table.endMicros(contact - 1));
            }
        }
    }
}
