package dtn.policy.web.transfer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.apache.catalina.core.StandardContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.tomcat.TomcatContextCustomizer;

/** However a body ends over HTTP/2, its memory comes back and nothing is left for a shutdown to wait for. */
class Http2Test {
    private static final int DATA = 0;
    private static final int HEADERS = 1;
    private static final int RST_STREAM = 3;
    private static final int SETTINGS = 4;
    private static final int END_STREAM = 1;
    private static final int END_HEADERS = 4;

    private static StandardContext tomcat;

    @RegisterExtension
    static final TestService service = TestService.with(
                    "server.http2.enabled=true", "dtn.limits.max-transfer-seconds=3")
            .andBean((TomcatContextCustomizer) context -> tomcat = (StandardContext) context);

    @AfterEach
    void nothingIsLeft() {
        await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
            assertThat(service.metric("dtn_buffered_bytes")).isZero();
            assertThat(tomcat.getInProgressAsyncCount()).isZero();
        });
    }

    @Test
    void bodiesAreAnsweredOrRefusedWithTheirCause() throws Exception {
        HttpClient http = HttpClient.newHttpClient();
        // The first request of a connection upgrades it.
        http.send(service.request("/v1/technologies").build(), BodyHandlers.discarding());

        for (int i = 0; i < 5; i++) {
            assertThat(post(http, " ".repeat(9_000_000)).problem(413)).contains("DTN_LIMITS_MAX_BODY_SIZE");
        }
        assertThat(post(http, " ".repeat(200_000) + Examples.read("policy"))
                        .ok()
                        .has("thresholds"))
                .isTrue();
    }

    /** curl ends its stream early like this when it sees a refusal. */
    @ParameterizedTest
    @CsvSource({"9000000, false", "100000, false", "100000, true"})
    void aClientBreaksOffItsBody(int declaredBytes, boolean reset) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), service.port())) {
            OutputStream out = socket.getOutputStream();
            out.write("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n".getBytes(US_ASCII));
            out.write(frame(SETTINGS, 0, new byte[0]));
            out.write(frame(
                    HEADERS,
                    END_HEADERS,
                    headers(
                            ":method",
                            "POST",
                            ":scheme",
                            "http",
                            ":path",
                            "/v1/policies",
                            ":authority",
                            "localhost",
                            "content-type",
                            "application/json",
                            "content-length",
                            "" + declaredBytes)));
            out.write(frame(DATA, 0, new byte[16_000]));
            out.write(frame(DATA, 0, new byte[16_000]));
            // Shows that the service has started on the body, unless it is refused unread.
            await().until(() -> declaredBytes > 8 << 20 || service.metric("dtn_buffered_bytes") > 0);

            out.write(reset ? frame(RST_STREAM, 0, new byte[] {0, 0, 0, 8}) : frame(DATA, END_STREAM, new byte[2000]));

            nothingIsLeft();
        }
    }

    private static Reply post(HttpClient http, String json) throws Exception {
        var request = service.request("/v1/policies")
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json));
        HttpResponse<byte[]> response = http.send(request.build(), BodyHandlers.ofByteArray());
        assertThat(response.version()).isEqualTo(HttpClient.Version.HTTP_2);
        return new Reply(response);
    }

    private static byte[] frame(int type, int flags, byte[] payload) {
        return ByteBuffer.allocate(9 + payload.length)
                .putInt(payload.length << 8 | type)
                .put((byte) flags)
                .putInt(type == SETTINGS ? 0 : 1)
                .put(payload)
                .array();
    }

    /** HPACK's plainest form: a zero, then the name and the value, each after its length. */
    private static byte[] headers(String... namesAndValues) {
        var block = new StringBuilder();
        for (int i = 0; i < namesAndValues.length; i++) {
            block.append(i % 2 == 0 ? "\0" : "")
                    .append((char) namesAndValues[i].length())
                    .append(namesAndValues[i]);
        }
        return block.toString().getBytes(US_ASCII);
    }
}
