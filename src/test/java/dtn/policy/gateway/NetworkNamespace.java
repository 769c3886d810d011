package dtn.policy.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/**
 * A network of its own, with no interface of this machine in it. It has no name: a process that waits on a pipe holds
 * it, so it ends with this JVM at the latest.
 */
final class NetworkNamespace implements AutoCloseable {
    private final Process holder;

    NetworkNamespace() throws IOException {
        holder = new ProcessBuilder("unshare", "--net", "sh", "-c", "echo && exec cat").start();
        assertThat(holder.getInputStream().read()).as("a namespace was made").isEqualTo('\n');
    }

    /** What {@code ip} takes after {@code netns}. */
    long pid() {
        return holder.pid();
    }

    ProcessBuilder shell(String script) {
        assertThat(holder.isAlive()).isTrue();
        ProcessBuilder builder = new ProcessBuilder("nsenter", "--net", "--target", "" + pid(), "sh", "-ec", script);
        builder.environment().put("no_proxy", "*");
        return builder;
    }

    /** Runs a script that must succeed, and gives its output. */
    String run(String script) throws IOException {
        return outputOf(shell(script));
    }

    static String outputOf(ProcessBuilder script) throws IOException {
        Process process = script.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(script.command() + " failed: " + output);
        }
        return output;
    }

    @Override
    public void close() {
        holder.destroyForcibly().onExit().join();
    }
}
