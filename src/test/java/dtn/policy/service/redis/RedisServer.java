package dtn.policy.service.redis;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dockerjava.api.model.PortBinding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.stream.Stream;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/** A Redis container whose loopback port is known before it starts, and stays the same when it comes back. */
final class RedisServer implements AutoCloseable {
    private static final String IMAGE = System.getenv().getOrDefault("REDIS_IMAGE", "redis:7-alpine");
    private static final String PASSWORD = "redis-password";

    private final int port = freePort();
    private final GenericContainer<?> container = new GenericContainer<>(IMAGE)
            .withCommand("redis-server", "--save", "", "--requirepass", PASSWORD)
            .withExposedPorts(6379)
            .withCreateContainerCmdModifier(command ->
                    command.getHostConfig().withPortBindings(PortBinding.parse("127.0.0.1:" + port + ":6379")))
            .waitingFor(Wait.forLogMessage(".*Ready to accept connections.*", 1));

    String url() {
        return "redis://:" + PASSWORD + "@127.0.0.1:" + port;
    }

    /** Does nothing if it runs already. */
    void start() {
        container.start();
    }

    /** Sends SIGKILL, and removes the container. */
    void kill() {
        container.stop();
    }

    /** Stops the process, while the kernel keeps its connections open. */
    void freeze() {
        container
                .getDockerClient()
                .pauseContainerCmd(container.getContainerId())
                .exec();
    }

    void thaw() {
        container
                .getDockerClient()
                .unpauseContainerCmd(container.getContainerId())
                .exec();
    }

    String run(String... command) {
        var client = Stream.of("redis-cli", "--no-auth-warning", "-a", PASSWORD);
        try {
            var result = container.execInContainer(
                    Stream.concat(client, Stream.of(command)).toArray(String[]::new));
            assertThat(result.getExitCode()).as(result.getStderr()).isZero();
            return result.getStdout().strip();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        kill();
    }

    /** Below the range that the system hands out, so that no connection takes it while Redis is away. */
    private static int freePort() {
        for (int port = 16_379; ; port++) {
            try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                if (port > 16_479) {
                    throw new UncheckedIOException(taken);
                }
            }
        }
    }
}
