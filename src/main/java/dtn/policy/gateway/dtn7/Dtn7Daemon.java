package dtn.policy.gateway.dtn7;

import dtn.policy.api.json.JsonOutput;
import dtn.policy.gateway.daemon.Daemon;
import dtn.policy.gateway.daemon.RoutingAgent;
import dtn.policy.gateway.daemon.Web;
import dtn.policy.network.NotDoableException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** {@code dtnd} of dtn7-rs 0.21.0, started with {@code -r external}, through its web port. */
public final class Dtn7Daemon implements Daemon {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final long MAX_ANSWER_BYTES = 64 << 20;

    private final URI address;
    private final Web web = new Web(TIMEOUT, MAX_ANSWER_BYTES);

    public Dtn7Daemon(URI address) {
        this.address = address;
    }

    @Override
    public String nodeName() throws IOException, InterruptedException {
        Web.Reply reply = web.send(request("/status/nodeid"));
        if (reply.status() >= 500) {
            throw new IOException("it answered " + reply.status());
        }
        if (reply.status() != 200 || !reply.text().matches("(dtn://|ipn:).+")) {
            throw new NotDoableException("What answers at " + address
                    + " is not dtnd: /status/nodeid gives no node id. Name the daemon's web port, which -w sets.");
        }
        return Dtn7Wire.nodeOf(reply.text());
    }

    @Override
    public Connection connect(String nodeName, RoutingAgent agent) throws IOException, InterruptedException {
        Dtn7Connection connection = new Dtn7Connection(this, nodeName, agent);
        try {
            web.openSocket(Web.below(address, "/ws/erouting"), connection);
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
    public Set<String> bundleIds() throws IOException, InterruptedException {
        return json("/status/bundles").valueStream().map(id -> id.asString("")).collect(Collectors.toSet());
    }

    @Override
    public Optional<byte[]> download(String bundleId) throws IOException, InterruptedException {
        return ask("/download", bundleId).filter(reply -> reply.status() == 200).map(Web.Reply::body);
    }

    /** {@code /insert} would discard a bundle from another source. */
    @Override
    public boolean restore(byte[] bundle) throws IOException, InterruptedException {
        return web.send(request("/push").POST(HttpRequest.BodyPublishers.ofByteArray(bundle)))
                        .status()
                == 200;
    }

    @Override
    public boolean delete(String bundleId) throws IOException, InterruptedException {
        return ask("/delete", bundleId)
                .filter(reply -> reply.status() == 200 || reply.status() == 404)
                .isPresent();
    }

    @Override
    public String toString() {
        return address.toString();
    }

    JsonNode json(String path) throws IOException, InterruptedException {
        Web.Reply reply = web.send(request(path));
        if (reply.status() != 200) {
            throw new IOException("it answered " + reply.status() + " at " + path);
        }
        try {
            return JsonOutput.MAPPER.readTree(reply.body());
        } catch (JacksonException e) {
            throw new IOException("its answer at " + path + " is not JSON", e);
        }
    }

    /** The daemon takes the raw query for the id, so a bundle whose id cannot stand in an address cannot be named. */
    private Optional<Web.Reply> ask(String path, String bundleId) throws IOException, InterruptedException {
        return bundleId.matches("(?:[\\w.~:/@!$&'()*+,;=?-]|%\\p{XDigit}{2}){1,1000}+")
                ? Optional.of(web.send(request(path + "?" + bundleId)))
                : Optional.empty();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(Web.below(address, path));
    }
}
