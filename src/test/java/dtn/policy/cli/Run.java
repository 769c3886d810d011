package dtn.policy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** One run of a command in this JVM, with what it printed. */
public record Run(int exitCode, String out, String err) {
    public static Run of(String... args) {
        return with(new byte[0], Map.of(), args);
    }

    public static Run with(byte[] input, Map<String, String> environment, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input), new PrintStream(out), new PrintStream(err), false, environment);
        int exitCode = CommandRoot.run(terminal, args);
        return new Run(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public static Run piping(Object input, String... args) {
        return with(input.toString().getBytes(StandardCharsets.UTF_8), Map.of(), args);
    }

    /** Asserts that it succeeded in silence, and gives its output. */
    public String ok() {
        assertThat(err).isEmpty();
        assertThat(exitCode).isZero();
        return out;
    }

    /** Asserts that it failed with that code and printed no answer, and gives the cause. */
    public String failure(int expectedCode) {
        assertThat(exitCode).as(err).isEqualTo(expectedCode);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception");
        return err;
    }
}
