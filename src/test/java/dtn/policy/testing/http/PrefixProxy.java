package dtn.policy.testing.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** A reverse proxy on loopback that serves a service under a path prefix, strips it, and says so in a header. */
public final class PrefixProxy extends Client implements AutoCloseable {
    private static final Pattern OWN_HEADER =
            Pattern.compile("(?i)host|connection|content-length|transfer-encoding|keep-alive|upgrade|expect");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final HttpServer server;
    private final Client service;
    private final String prefix;

    public PrefixProxy(Client service, String prefix) throws IOException {
        this.service = service;
        this.prefix = prefix;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(prefix + "/", this::forward);
        server.start();
    }

    @Override
    public int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void forward(HttpExchange exchange) throws IOException {
        HttpRequest.Builder request = service.request(
                        exchange.getRequestURI().toString().substring(prefix.length()))
                .method(
                        exchange.getRequestMethod(),
                        BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()))
                .header("X-Forwarded-Prefix", prefix);
        copy(exchange.getRequestHeaders(), request::header);
        HttpResponse<byte[]> response =
                http.sendAsync(request.build(), BodyHandlers.ofByteArray()).join();
        try (exchange) {
            copy(response.headers().map(), exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(
                    response.statusCode(), response.body().length == 0 ? -1 : response.body().length);
            exchange.getResponseBody().write(response.body());
        }
    }

    private static void copy(Map<String, List<String>> headers, BiConsumer<String, String> target) {
        headers.forEach((name, values) -> {
            if (!OWN_HEADER.matcher(name).matches()) {
                values.forEach(value -> target.accept(name, value));
            }
        });
    }
}
