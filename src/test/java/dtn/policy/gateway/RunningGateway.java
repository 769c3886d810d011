package dtn.policy.gateway;

import dtn.policy.DtnPolicyApplication;
import dtn.policy.cli.CommandRoot;
import dtn.policy.cli.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.function.Failable;

/** The gateway command at work, on a thread of this JVM or in a process of its own. */
final class RunningGateway implements AutoCloseable {
    private final Callable<String> log;
    private final AutoCloseable stop;

    private RunningGateway(Callable<String> log, AutoCloseable stop) {
        this.log = log;
        this.stop = stop;
    }

    static String[] arguments(Dtnd daemon, String... options) {
        String[] fixed = {
            "gateway",
            "--daemon",
            daemon.address(),
            "--state",
            daemon.stateFolder().toString(),
            "--poll",
            "0.1"
        };
        return ArrayUtils.addAll(fixed, options);
    }

    static RunningGateway start(Dtnd daemon, String... options) {
        return start(Map.of(), arguments(daemon, options));
    }

    static RunningGateway start(Map<String, String> environment, String... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream printer = new PrintStream(output, true, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), printer, printer, false, environment);
        Thread thread = new Thread(() -> printer.println("Exit code " + CommandRoot.run(terminal, arguments)));
        thread.start();
        return new RunningGateway(() -> output.toString(StandardCharsets.UTF_8), () -> {
            thread.interrupt();
            thread.join();
        });
    }

    /** Closing it is kill -9. */
    static RunningGateway fork(Dtnd daemon, String... options) throws IOException {
        Path output = Files.createTempFile(daemon.stateFolder().getParent(), "gateway", ".log");
        String[] java = {
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            DtnPolicyApplication.class.getName()
        };
        ProcessBuilder builder = new ProcessBuilder(ArrayUtils.addAll(java, arguments(daemon, options)));
        builder.environment().putAll(daemon.environment);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        return new RunningGateway(
                () -> Files.readString(output), () -> process.destroyForcibly().waitFor());
    }

    RunningGateway awaitControl() {
        return awaitLog("Controlling ");
    }

    RunningGateway awaitLog(String text) {
        try {
            Dtnd.patiently().until(log, written -> written.contains(text));
            return this;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    String log() throws Exception {
        return log.call();
    }

    @Override
    public void close() {
        Failable.run(stop::close);
    }
}
