package dtn.policy.client;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built jar in a process of its own, run from another folder and set up through its environment. */
final class PackagedService {
    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");

    private final Process process;
    private final Path log;

    PackagedService(Path folder, Map<String, String> environment) throws IOException {
        log = folder.resolve("service.log");
        Path jar = Files.copy(Path.of("target", "dtn-policy.jar"), folder.resolve("service.jar"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        var builder = new ProcessBuilder(java.toString(), "-Xmx256m", "-jar", jar.toString(), "--server.port=0")
                .directory(folder.toFile())
                .redirectOutput(log.toFile())
                .redirectError(folder.resolve("errors.log").toFile());
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** Waits for the start. */
    int port() throws IOException {
        await().atMost(Duration.ofMinutes(3))
                .until(() -> !process.isAlive() || STARTED.matcher(log()).find());
        Matcher started = STARTED.matcher(log());
        if (!started.find()) {
            throw new IllegalStateException(
                    "The service did not start:\n" + log() + Files.readString(log.resolveSibling("errors.log")));
        }
        return Integer.parseInt(started.group(1));
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    void stop() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(30, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
    }
}
