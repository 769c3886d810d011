package dtn.policy.gateway.rules;

import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.limits.Limits;
import dtn.policy.gateway.daemon.BoundedHttp;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Asks the service for rules, and for each only whether it has changed once it has an ETag. For one thread. */
public final class RuleService {
    /** Longer than the service lets a search run by default. */
    private static final Duration TIMEOUT = Duration.ofSeconds(90);

    private final @Nullable URI base;
    private final @Nullable String apiKey;
    private final BoundedHttp http;
    private final Map<URI, BoundedHttp.Reply> lastAnswers = new HashMap<>();

    /** @param base where requests are posted, or null if only whole addresses are fetched */
    public RuleService(@Nullable URI base, @Nullable String apiKey, Limits limits) {
        if (apiKey != null && !apiKey.matches("[!-~]+")) {
            throw new InvalidInputException(
                    "", "The API key is empty or holds a space or a character outside printable ASCII.");
        }
        this.base = base;
        this.apiKey = apiKey;
        http = new BoundedHttp(TIMEOUT, limits.maxBodyBytes());
    }

    byte[] get(URI address) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address);
        BoundedHttp.Reply last = lastAnswers.get(address);
        if (last != null) {
            last.headers().firstValue("ETag").ifPresent(tag -> request.header("If-None-Match", tag));
        }
        BoundedHttp.Reply reply = send(request);
        if (last != null && reply.status() == 304) {
            return last.body();
        }
        byte[] body = bodyOf(reply);
        lastAnswers.put(address, reply);
        return body;
    }

    boolean takesRequests() {
        return base != null;
    }

    byte[] post(String route, byte[] request) throws IOException, InterruptedException {
        return bodyOf(send(HttpRequest.newBuilder(BoundedHttp.below(Objects.requireNonNull(base), route))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(request))));
    }

    private BoundedHttp.Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(apiKey == null ? request : request.header("Authorization", "Bearer " + apiKey));
    }

    private byte[] bodyOf(BoundedHttp.Reply reply) throws IOException {
        if (reply.status() == 200) {
            return reply.body();
        }
        String detail = reply.status() == 401
                ? "Give a key that it accepts, in DTN_API_KEYS or with --api-key-file"
                : RuleDocument.tree(reply.body()).path("detail").asString("");
        String said = StringUtils.abbreviate(apiKey == null ? detail : detail.replace(apiKey, "***"), 500);
        throw new IOException(("the service answered " + reply.status() + ". " + said).replaceFirst("[. ]+$", ""));
    }
}
