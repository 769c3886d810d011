package dtn.policy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Programs outside the JVM that some tests need. See {@link Needs}. */
public final class Programs {
    private static final int TIMEOUT_SECONDS = 180;

    private Programs() {}

    /** Looks on the PATH for the first of some names, given as {@code chromium|google-chrome}. */
    public static Optional<Path> find(String names) {
        String path = System.getenv().getOrDefault("PATH", "");
        return Pattern.compile("\\|")
                .splitAsStream(names)
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(path)
                        .map(directory -> new File(directory, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    /** Runs a script with {@code sh -e} in a scratch directory, and with no proxy between it and loopback. */
    public static Exit shell(String script, Path directory) throws IOException, InterruptedException {
        Path file = Files.writeString(directory.resolve(".script"), script);
        Path output = directory.resolve(".output");
        var builder = new ProcessBuilder("sh", "-e", file.toString())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("no_proxy", "*");
        Process shell = builder.start();
        try {
            shell.getOutputStream().close();
            assertThat(shell.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS))
                    .as("the script ends within %d s", TIMEOUT_SECONDS)
                    .isTrue();
            return new Exit(shell.exitValue(), Files.readString(output));
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
        }
    }

    public record Exit(int code, String output) {}
}
