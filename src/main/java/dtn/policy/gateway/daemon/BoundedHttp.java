package dtn.policy.gateway.daemon;

import dtn.policy.api.json.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** HTTP calls that end within a time and a size, and say why when they fail. They follow no redirect. */
public final class BoundedHttp {
    private final Duration timeout;
    private final long maxBytes;

    /** Made when it is first needed, since it takes threads and memory. */
    private @Nullable HttpClient client;

    @SuppressWarnings("ArrayRecordComponent") // Replies are never compared.
    public record Reply(int status, HttpHeaders headers, byte[] body) {
        public String text() {
            return new String(body, StandardCharsets.UTF_8);
        }
    }

    public BoundedHttp(Duration timeout, long maxBytes) {
        this.timeout = timeout;
        this.maxBytes = maxBytes;
    }

    /** Refuses, as bad input, all but an http or https address without a password. */
    public static URI address(String text, String what) {
        try {
            URI uri = new URI(text).parseServerAuthority();
            if (uri.getHost() != null
                    && uri.getPort() <= 0xffff
                    && uri.getUserInfo() == null
                    && String.valueOf(uri.getScheme()).matches("https?")) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // Reported below. The text is not repeated, since it may hold a secret.
        }
        throw new InvalidInputException(
                "",
                what + " must be an address such as http://[::1]:3000 or https://host/path, with no user or password.");
    }

    /** A path below an address that may or may not end in a slash. */
    public static URI below(URI base, String path) {
        return URI.create(base.toString().replaceFirst("/*([?#].*)?$", "") + path);
    }

    public Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> tooLarge = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> call = client().sendAsync(
                        request.build(),
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                            if (body.size() + bytes.length > maxBytes) {
                                tooLarge.completeExceptionally(
                                        new IOException("the answer has more than " + maxBytes + " bytes"));
                            } else {
                                body.writeBytes(bytes);
                            }
                        })));
        try {
            HttpResponse<Void> response = await(tooLarge.applyToEither(call, Function.identity()));
            return new Reply(response.statusCode(), response.headers(), body.toByteArray());
        } finally {
            call.cancel(true);
        }
    }

    /** An {@link IOException} from here has the reason for the refusal as its cause. */
    public WebSocket openSocket(URI address, WebSocket.Listener listener) throws IOException, InterruptedException {
        URI socket = URI.create(address.toString().replaceFirst("^http", "ws"));
        return await(client().newWebSocketBuilder().connectTimeout(timeout).buildAsync(socket, listener));
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(timeout)
                    .build();
        }
        return client;
    }

    /** Waits no longer than for an answer. */
    public <T> T await(CompletableFuture<T> result) throws IOException, InterruptedException {
        try {
            return result.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("no answer came in " + timeout.toSeconds() + " s", e);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException(
                    cause instanceof ConnectException || cause.getMessage() == null
                            ? "no connection could be made"
                            : cause.getMessage(),
                    cause);
        }
    }
}
