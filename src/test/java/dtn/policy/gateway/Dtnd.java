package dtn.policy.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.gateway.daemon.Web;
import dtn.policy.gateway.dtn7.Dtn7Daemon;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A real dtn7-rs daemon, with discovery off and on loopback only. What it did is read from its own log. */
final class Dtnd implements AutoCloseable {
    private static final Web WEB = new Web(Duration.ofSeconds(20), 1 << 24);

    /** Below the ports that the system hands to outgoing connections, so that a daemon can restart on its own. */
    private static final AtomicInteger NEXT_PORT = new AtomicInteger(20_000 + new Random().nextInt(10_000));

    final String name;
    private final int webPort = freePort();
    private final int bundlePort = freePort();
    private final Path folder;
    private Process process;

    /** {@code routing} is the value of -r, and any further options. */
    Dtnd(Path parent, String name, String... routing) throws IOException {
        this.name = name;
        folder = Files.createDirectories(parent.resolve(name));
        start(routing);
    }

    static ConditionFactory patiently() {
        return Awaitility.await()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(60));
    }

    void start(String... routing) throws IOException {
        List<String> command = new ArrayList<>(List.of("dtnd", "--disable_nd", "-i", "0", "-6", "-j", "200ms"));
        command.addAll(List.of("-n", name, "-w", "" + webPort, "-W", folder.toString()));
        command.addAll(List.of("-e", name.matches("\\d+") ? "1" : "incoming"));
        command.addAll(List.of("-C", "tcp:port=" + bundlePort + ":bind=127.0.0.1", "-r"));
        command.addAll(List.of(routing));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()))
                .start();
        patiently().ignoreExceptions().until(() -> get("/status/nodeid").contains(name));
    }

    String address() {
        return "http://[::1]:" + webPort;
    }

    Path stateFolder() {
        return folder.resolve("state");
    }

    /** Starts a contact. The called side goes first, or it would list the caller by itself. */
    void meet(Dtnd other) throws IOException, InterruptedException {
        other.get("/peers/add?p_t=STATIC&p=" + peerAddress());
        get("/peers/add?p_t=STATIC&p=" + other.peerAddress());
    }

    void leave(Dtnd other) throws IOException, InterruptedException {
        get("/peers/del?p=" + other.peerAddress());
        other.get("/peers/del?p=" + peerAddress());
    }

    /** Lists a peer that does not answer. */
    void listAbsent(String peer) throws IOException, InterruptedException {
        get("/peers/add?p_t=STATIC&p=tcp://127.0.0.1:" + freePort() + "/" + peer);
    }

    /** Lists another daemon under a further name. */
    void listAs(String peer, Dtnd other) throws IOException, InterruptedException {
        get("/peers/add?p_t=STATIC&p=tcp://127.0.0.1:" + other.bundlePort + "/" + peer);
    }

    /** Creates a bundle, and gives its id. */
    String send(String destination, int lifetimeSeconds, byte[] payload) throws IOException, InterruptedException {
        int before = logged("Transmission of bundle requested: ").size();
        submit(destination, lifetimeSeconds, payload);
        return patiently()
                .until(() -> logged("Transmission of bundle requested: "), ids -> ids.size() > before)
                .get(before);
    }

    void submit(String destination, int lifetimeSeconds, byte[] payload) throws IOException, InterruptedException {
        URI route = URI.create(address() + "/send?dst=" + destination + "&lifetime=" + lifetimeSeconds + "s");
        assertThat(WEB.send(HttpRequest.newBuilder(route).POST(HttpRequest.BodyPublishers.ofByteArray(payload)))
                        .status())
                .isEqualTo(200);
    }

    /** How often it gave up waiting for its controller. */
    int timeouts() throws IOException {
        return logged("timeout while waiting for ").size();
    }

    Set<String> held() throws IOException, InterruptedException {
        return new Dtn7Daemon(URI.create(address())).bundleIds();
    }

    List<String> received() throws IOException {
        return logged("Received new bundle: ");
    }

    List<String> delivered() throws IOException {
        return logged("Received bundle for local delivery: ");
    }

    /** The bundle of each transfer that succeeded, repeats included. */
    List<String> sent() throws IOException {
        return logged("Sending bundle succeeded: ");
    }

    /** The bundles that a controller had it delete. */
    List<String> dropped() throws IOException {
        return logged("Requested deleting of bundle ");
    }

    String get(String route) throws IOException, InterruptedException {
        Web.Reply reply = WEB.send(HttpRequest.newBuilder(URI.create(address() + route)));
        assertThat(reply.status()).as("%s: %s", route, reply.text()).isEqualTo(200);
        return reply.text();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    private String peerAddress() {
        return "tcp://127.0.0.1:" + bundlePort + "/" + name;
    }

    private List<String> logged(String before) throws IOException {
        return Pattern.compile(before + "(\\S+)\\s")
                .matcher(Files.readString(folder.resolve("log")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    static int freePort() {
        while (true) {
            try (ServerSocket unused =
                    new ServerSocket(NEXT_PORT.incrementAndGet(), 1, InetAddress.getLoopbackAddress())) {
                return unused.getLocalPort();
            } catch (IOException taken) {
                assertThat(NEXT_PORT.get()).as("a free port").isLessThan(32_000);
            }
        }
    }
}
