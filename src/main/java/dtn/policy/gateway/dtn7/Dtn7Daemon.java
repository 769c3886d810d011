package dtn.policy.gateway.dtn7;

import dtn.policy.gateway.daemon.BoundedHttp;
import dtn.policy.gateway.daemon.Daemon;
import dtn.policy.gateway.daemon.Provenance;
import dtn.policy.gateway.daemon.RoutingAgent;
import dtn.policy.network.NotDoableException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.WebSocketHandshakeException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** {@code dtnd} of dtn7-rs 0.21.0, started with {@code -r external}, through its web port. */
public final class Dtn7Daemon implements Daemon {

    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int MAX_NODE_ID_BYTES = 1000;
    private static final Pattern QUERY = Pattern.compile("(?:[\\w.~:/@!$&'()*+,;=?-]|%\\p{XDigit}{2}){1,1000}+");

    private final URI address;
    private final WebPort port;
    private final BoundedHttp http = new BoundedHttp(TIMEOUT, WebPort.MAX_JSON_BYTES);

    public Dtn7Daemon(URI address) {
        this.address = address;
        port = new WebPort(address, TIMEOUT);
    }

    @Override
    public String nodeName() throws IOException {
        String id = port.call("/status/nodeid", null, answer -> {
            if (answer.status() >= 500) {
                throw new IOException("it answered " + answer.status());
            }
            return answer.status() == 200
                    ? new String(answer.body().readNBytes(MAX_NODE_ID_BYTES), StandardCharsets.UTF_8)
                    : "";
        });
        if (!id.matches("(dtn://|ipn:).+")) {
            throw new NotDoableException("What answers at " + address
                    + " is not dtnd: /status/nodeid gives no node id. Name the daemon's web port, which -w sets.");
        }
        return Dtn7Wire.nodeOf(id);
    }

    @Override
    public Connection connect(String nodeName, RoutingAgent agent) throws IOException, InterruptedException {
        Dtn7Connection connection = new Dtn7Connection(this, nodeName, agent);
        try {
            http.openSocket(BoundedHttp.below(address, "/ws/erouting"), connection);
            connection.awaitGreeting(TIMEOUT);
            return connection;
        } catch (IOException | InterruptedException e) {
            connection.close();
            if (e.getCause() instanceof WebSocketHandshakeException refusal
                    && refusal.getResponse().statusCode() == 404) {
                throw new NotDoableException("The daemon at " + address + " is not in external mode, and routes by"
                        + " itself. Start dtnd with -r external. It takes a misspelt name for epidemic routing.");
            }
            throw e;
        }
    }

    @Override
    public Set<String> endpoints() throws IOException {
        return port.texts("/status/eids");
    }

    @Override
    public Set<String> bundleIds() throws IOException {
        return port.texts("/status/bundles");
    }

    @Override
    public boolean download(String bundleId, OutputStream out) throws IOException {
        return fitsAQuery(bundleId)
                && port.call("/download?" + bundleId, null, answer -> {
                    if (answer.status() == 200 && answer.body().transferTo(out) < answer.bytes()) {
                        throw new IOException("the connection broke");
                    }
                    return answer.status() == 200;
                });
    }

    /** {@code /insert} would discard a bundle from another source. */
    @Override
    public boolean restore(Path bundle) throws IOException, InterruptedException {
        return Files.size(bundle) > Dtn7Wire.MAX_PUSH_BYTES
                ? new LargeBundles(port, http).submit(bundle)
                : port.call("/push", Files.readAllBytes(bundle), WebPort.Answer::status) == 200;
    }

    @Override
    public boolean delete(String bundleId) throws IOException {
        return fitsAQuery(bundleId) && Set.of(200, 404).contains(port.status("/delete?" + bundleId));
    }

    @Override
    public String toString() {
        return address.toString();
    }

    JsonNode json(String path) throws IOException {
        return port.json(path);
    }

    Provenance provenanceOf(String bundleId) throws IOException {
        return fitsAQuery(bundleId)
                ? port.call("/download?" + bundleId, null, answer -> BundleHead.read(answer.body()))
                        .map(BundleHead::provenance)
                        .orElse(Provenance.UNKNOWN)
                : Provenance.UNKNOWN;
    }

    /** Whether the gateway shares the daemon's machine, and so reaches the peers that it reaches. */
    boolean isLocal() {
        InetSocketAddress host = new InetSocketAddress(address.getHost(), 0);
        return !host.isUnresolved() && host.getAddress().isLoopbackAddress();
    }

    /** The daemon takes the raw query for an id, so an id that cannot stand in an address cannot be named. */
    static boolean fitsAQuery(String id) {
        return QUERY.matcher(id).matches();
    }
}
