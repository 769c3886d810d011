package dtn.policy.cli;

import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.limits.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/**
 * What a command sees of the world outside.
 *
 * @param interactive whether a person is watching, so that progress is worth showing
 * @param environment the environment variables
 */
public record Terminal(
        InputStream in, PrintStream out, PrintStream err, boolean interactive, Map<String, String> environment) {
    public static Terminal system() {
        return new Terminal(System.in, System.out, System.err, errorsGoToATerminal(), System.getenv());
    }

    /**
     * The limits, from the system properties and environment variables that set them for the service.
     *
     * @throws InvalidInputException if one makes no sense
     */
    Limits limits() {
        try {
            return Limits.from(name -> {
                String variable = name.toUpperCase(Locale.ROOT).replace('.', '_');
                return System.getProperty(
                        name,
                        environment.getOrDefault(
                                variable.replace('-', '_'), environment.get(variable.replace("-", ""))));
            });
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("", String.valueOf(e.getMessage()));
        }
    }

    /** Java 17 can only tell whether input and output are both a terminal. Linux also tells it of standard error. */
    @SuppressWarnings("SystemConsoleNull") // On the JDKs where it is never null, a few lines of progress do no harm.
    private static boolean errorsGoToATerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
