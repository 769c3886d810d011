package dtn.policy.web.transfer;

import static dtn.policy.testing.http.Examples.edited;
import static dtn.policy.testing.http.Requests.batch;
import static dtn.policy.testing.http.Requests.policy;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dtn.policy.testing.http.RawConnection;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import tools.jackson.databind.JsonNode;

/** Each limit follows its setting, lets the largest allowed input through, and names the setting when it refuses. */
class LimitsTest {
    private static final int MAX_BODY_BYTES = 40_000;

    private static final CompletableFuture<Void> uploadStarted = new CompletableFuture<>();
    private static final CompletableFuture<Void> uploadMayEnd = new CompletableFuture<>();

    @RegisterExtension
    static final TestService service = TestService.with(
                    "dtn.limits.max-body-size=" + MAX_BODY_BYTES,
                    "dtn.limits.max-transfer-seconds=2",
                    "dtn.limits.max-uploads=1",
                    "dtn.limits.max-nesting=6",
                    "dtn.limits.max-classes=4",
                    "dtn.limits.max-nodes=10",
                    "dtn.limits.max-slots=100",
                    "dtn.limits.max-paper-cells=270",
                    "dtn.limits.max-work=1e5",
                    "dtn.limits.max-time-limit-seconds=30",
                    "dtn.limits.max-batch-requests=2",
                    "dtn.limits.max-batch-seconds=1e-9",
                    "dtn.cache.max-size=10KB")
            .andBean(RouterFunctions.route()
                    .POST("/slow-upload", request -> {
                        uploadStarted.complete(null);
                        uploadMayEnd.join();
                        return ServerResponse.noContent().build();
                    })
                    .build());

    private static Reply post(Object body) {
        return service.post("/v1/policies", body);
    }

    private static byte[] padded(int length) {
        String request = policy(1, 0.1);
        return (" ".repeat(length - request.length()) + request).getBytes(UTF_8);
    }

    private static HttpRequest.Builder json() {
        return service.request("/v1/policies").header("Content-Type", "application/json");
    }

    private static Reply postChunked(byte[] body) {
        return service.send(json().POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))));
    }

    private static Reply postEncoded(String encoding, byte[] body) {
        return service.send(json().header("Content-Encoding", encoding).POST(BodyPublishers.ofByteArray(body)));
    }

    private static void awaitNothingBuffered() {
        await().until(() -> service.metric("dtn_buffered_bytes") == 0);
    }

    private static byte[] gzip(byte[] body) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream output = new GZIPOutputStream(packed)) {
            output.write(body);
        }
        return packed.toByteArray();
    }

    @Test
    void bodySizeHoldsHoweverTheBodyIsSent() throws IOException {
        byte[] largest = padded(MAX_BODY_BYTES);
        assertThat(postChunked(largest).ok())
                .isEqualTo(post(largest).ok())
                .isEqualTo(postEncoded("gzip", gzip(largest)).ok());

        for (byte[] body : List.of(padded(MAX_BODY_BYTES + 1), padded(5_000_000))) {
            assertThat(List.of(post(body), postChunked(body), postEncoded("gzip", gzip(body))))
                    .allSatisfy(reply -> assertThat(reply.problem(413)).contains("40000", "DTN_LIMITS_MAX_BODY_SIZE"));
        }
        awaitNothingBuffered();
    }

    @Test
    void anAnnouncedSizeIsRefusedBeforeTheBodyIsSent() throws IOException {
        try (var client = RawConnection.startPost(service, "/v1/policies", "Content-Length: 9000000000")) {
            assertThat(client.status()).isEqualTo(413);
            // A client that sends before it reads must not be cut off.
            client.send(" ".repeat(30_000_000));
        }
    }

    @Test
    void otherEncodingsAndBrokenGzipAreRefused() {
        assertThat(postEncoded("br", padded(500)).problem(415)).contains("gzip");
        assertThat(postEncoded("gzip", padded(500)).problem(400)).contains("gzip");
    }

    @Test
    void aClientThatStallsIsToldAndDropped() throws IOException {
        try (var client = RawConnection.startPost(service, "/v1/policies", "Content-Length: 30000")) {
            client.send(" ".repeat(20_000));

            assertThat(client.rest()).contains("HTTP/1.1 408", "DTN_LIMITS_MAX_TRANSFER_SECONDS");
            awaitNothingBuffered();
        }
    }

    @Test
    void uploads() {
        Supplier<Reply> upload = () -> service.postParts("/slow-upload", Map.of("file", new byte[1]));
        CompletableFuture<Reply> first = CompletableFuture.supplyAsync(upload);
        await().until(uploadStarted::isDone);

        assertThat(upload.get().problem(503)).contains("DTN_LIMITS_MAX_UPLOADS");
        uploadMayEnd.complete(null);
        assertThat(first.join().status()).isEqualTo(204);
        await().until(() -> upload.get().status() == 204);
    }

    @Test
    void nesting() {
        assertThat(post("{\"network\":[[[[[]]]]]}").problem(400)).doesNotContain("nested");
        assertThat(post("{\"network\":[[[[[[]]]]]]}").problem(400)).contains("DTN_LIMITS_MAX_NESTING");
    }

    @Test
    void classesNodesAndSlots() {
        post(policy(4, 1)).ok();
        post(edited("policy", "/network/deadlineSeconds", "1000")).ok();

        assertThat(post(policy(5, 1)).problem(413)).contains("/network/classes", "DTN_LIMITS_MAX_CLASSES");
        assertThat(post(edited("policy", "/network/classes/0/nodes", "11")).problem(400))
                .contains("DTN_LIMITS_MAX_NODES");
        assertThat(post(edited("policy", "/network/deadlineSeconds", "1001")).problem(400))
                .contains("DTN_LIMITS_MAX_SLOTS");
    }

    @Test
    void work() {
        post(edited("policy", "/model", "\"paper\"")).ok();

        assertThat(post(edited("policy", "/model", "\"paper\"", "/network/deadlineSeconds", "910"))
                        .problem(422))
                .contains("3 classes by 91 slots", "DTN_LIMITS_MAX_PAPER_CELLS");
        assertThat(post(edited("policy", "/algorithm", "\"greedy-gain\"", "/resolution", "10000"))
                        .problem(422))
                .contains("lower resolution", "DTN_LIMITS_MAX_WORK");
    }

    @Test
    void timeLimit() {
        assertThat(post(edited("policy", "/timeLimitSeconds", "31"))
                        .ok()
                        .at("/warnings/0")
                        .asString())
                .contains("capped at 30", "DTN_LIMITS_MAX_TIME_LIMIT_SECONDS");
    }

    @Test
    void batchLength() {
        Reply reply = service.post("/v1/policies/batch", batch(Collections.nCopies(3, policy(1, 1))));

        assertThat(reply.problem(413)).contains("DTN_LIMITS_MAX_BATCH_REQUESTS");
    }

    @Test
    void aBatchOutOfTimeStillServesWhatIsCached() {
        JsonNode cached = post(policy(2, 0.11)).ok();
        JsonNode results = service.post("/v1/policies/batch", batch(List.of(policy(2, 0.12), policy(2, 0.11))))
                .ok()
                .get("results");

        assertThat(results.at("/0/problem/status").asInt()).isEqualTo(503);
        assertThat(results.at("/0/problem/detail").asString()).contains("DTN_LIMITS_MAX_BATCH_SECONDS");
        assertThat(results.at("/1/policy")).isEqualTo(cached);
    }

    @Test
    void aFullCacheKeepsToItsSizeAndStillTakesTheNewestAnswer() {
        for (int i = 0; i < 30; i++) {
            service.get(post(policy(3, i / 100.0)).header("Content-Location")).ok();
        }

        assertThat(service.metric("dtn_cache_size_bytes")).isBetween(5000.0, 10_240.0);
        assertThat(service.metric("dtn_cache_entries")).isLessThan(15);
    }
}
