package dtn.policy.testing.http;

import static org.awaitility.Awaitility.await;

import dtn.policy.DtnPolicyApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The application in a JVM of its own, for tests of its heap and its shutdown. */
public final class ForkedService extends Client implements AutoCloseable {
    private static final Pattern STARTED = Pattern.compile("Tomcat started on port (\\d+)");

    private final Process process;
    private final Path log;
    private final int port;

    /** Runs the classes under test, and exits if it runs out of memory. */
    public ForkedService(Path log, String... jvmOptions) throws IOException {
        this(log, fromClasspath(jvmOptions));
    }

    /** Runs any command that starts the service on a free port, such as the packaged jar. */
    public ForkedService(Path log, ProcessBuilder command) throws IOException {
        this.log = log;
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !process.isAlive() || STARTED.matcher(log()).find());
        Matcher started = STARTED.matcher(log());
        if (!started.find()) {
            throw new IllegalStateException("The service did not start:\n" + log());
        }
        port = Integer.parseInt(started.group(1));
    }

    private static ProcessBuilder fromClasspath(String... jvmOptions) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of("-XX:+ExitOnOutOfMemoryError", DtnPolicyApplication.class.getName(), "--server.port=0"));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder;
    }

    @Override
    public int port() {
        return port;
    }

    public Process process() {
        return process;
    }

    public String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
