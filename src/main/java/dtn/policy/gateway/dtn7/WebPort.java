package dtn.policy.gateway.dtn7;

import dtn.policy.api.json.JsonOutput;
import dtn.policy.gateway.daemon.BoundedHttp;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * Calls to a daemon's web port. They block the calling thread on a kept connection, which takes a fraction of the
 * processor time of {@link BoundedHttp}: a gateway makes five a second for ever, and one for each bundle.
 *
 * @param timeout for connecting, and for each read
 */
record WebPort(URI address, Duration timeout) {
    static final long MAX_JSON_BYTES = 64 << 20;

    /** @param bytes the length of the body, or -1 if the daemon does not say */
    record Answer(int status, long bytes, InputStream body) {}

    /** A GET, or a POST if there is a body. The reader need not read all of the answer. */
    <T> T call(String path, byte @Nullable [] body, IOFunction<Answer, T> reader) throws IOException {
        HttpURLConnection call =
                (HttpURLConnection) BoundedHttp.below(address, path).toURL().openConnection(Proxy.NO_PROXY);
        call.setConnectTimeout((int) timeout.toMillis());
        call.setReadTimeout((int) timeout.toMillis());
        call.setInstanceFollowRedirects(false);
        try {
            if (body != null) {
                call.setDoOutput(true);
                call.getOutputStream().write(body);
            }
            int status = call.getResponseCode();
            try (InputStream in = status < 400 ? call.getInputStream() : call.getErrorStream()) {
                return reader.apply(new Answer(
                        status, call.getContentLengthLong(), in == null ? InputStream.nullInputStream() : in));
            }
        } catch (ConnectException e) {
            throw new IOException("no connection could be made", e);
        } catch (SocketTimeoutException e) {
            throw new IOException("no answer came in " + timeout.toSeconds() + " s", e);
        }
    }

    int status(String path) throws IOException {
        return call(path, null, Answer::status);
    }

    /** An answer that is a list of texts. */
    Set<String> texts(String path) throws IOException {
        return json(path).valueStream().map(text -> text.asString("")).collect(Collectors.toSet());
    }

    JsonNode json(String path) throws IOException {
        return call(path, null, answer -> {
            if (answer.status != 200) {
                throw new IOException("it answered " + answer.status + " at " + path);
            }
            try {
                return JsonOutput.MAPPER.readTree(BoundedInputStream.builder()
                        .setInputStream(answer.body)
                        .setMaxCount(MAX_JSON_BYTES)
                        .get());
            } catch (JacksonException e) {
                throw new IOException(
                        "its answer at " + path + " is not JSON of at most " + MAX_JSON_BYTES + " bytes", e);
            }
        });
    }
}
