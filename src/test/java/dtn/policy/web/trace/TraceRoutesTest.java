package dtn.policy.web.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class TraceRoutesTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static byte[] log() throws IOException {
        return Files.readAllBytes(Path.of("examples/traces/contacts.csv"));
    }

    private static Reply post(String route, JsonNode request) throws IOException {
        return service.postParts("/v1/traces/" + route, Map.of("trace", log(), "request", request.toString()));
    }

    @Test
    void summarisesWithoutARequest() throws IOException {
        JsonNode summary =
                service.postParts("/v1/traces/summary", Map.of("trace", log())).ok();

        assertThat(summary.get("nodes").asInt()).isEqualTo(13);
        assertThat(summary.get("contacts").asLong())
                .isEqualTo(new String(log(), UTF_8).lines().count() - 2);
        assertThat(summary.get("roles").findValuesAsString("name")).containsExactly("bike", "gateway", "walker");
        assertThat(summary.at("/busiestNodes/0/id").asString()).startsWith("gate-");
    }

    @Test
    void readsTheColumnsThatItIsTold() {
        String request = """
                {"reading": {"columns": {"nodeA": 1, "nodeB": "2", "start": 3, "duration": 4}, "timeUnit": "MINUTES"}}""";

        JsonNode summary = service.postParts(
                        "/v1/traces/summary", Map.of("trace", "a,b,1,5\na,c,2,7\n", "request", request))
                .ok();

        assertThat(summary.get("endSeconds").asDouble()).isEqualTo(540);
    }

    @Test
    void aPolicyForTheFittedNetworkDeliversOnTheLogAsPredicted() throws IOException {
        JsonNode fit = post("fit", Examples.read("traces/fit")).ok();
        JsonNode policy = service.post(
                        "/v1/policies", "{\"budgetJoules\": 0.2, \"network\": " + fit.get("network") + "}")
                .ok();
        ObjectNode request = Examples.read("traces/replay").set("thresholds", policy.get("thresholds"));

        JsonNode replayed = post("replay", request).ok().at("/schemes/0");

        assertThat(fit.at("/check/heldOut/policies").size()).isGreaterThan(2);
        assertThat(replayed.get("deliveryProbability").asDouble())
                .isCloseTo(policy.get("deliveryProbability").asDouble(), within(0.03));
    }

    @Test
    void replayKeepsCopyLimits() throws IOException {
        JsonNode replayed = post(
                        "replay", Examples.edited("traces/replay", "/copyLimits", "[0, 1]", "/budgetJoules", "0.07"))
                .ok();

        assertThat(replayed.at("/schemes/0/overspendProbability").asDouble()).isZero();
        assertThat(replayed.at("/schemes/0/deliveryProbability").asDouble()).isPositive();
    }

    @Test
    void namesEveryIdRoleAndTimeThatTheTraceLacks() throws IOException {
        Map<String, String> faults = post(
                        "fit",
                        Examples.edited(
                                "traces/fit",
                                "/sinks",
                                "[\"gate-9\"]",
                                "/classes/0/role",
                                "\"walkr\"",
                                "/fromSeconds",
                                "1e6"))
                .faults();

        assertThat(faults).containsOnlyKeys("/sinks/0", "/classes/0/role", "/fromSeconds");
        assertThat(faults.get("/sinks/0")).contains("gate-9");
        assertThat(faults.get("/classes/0/role")).contains("walker");
    }

    @Test
    void takesTheSpanAsDates() throws IOException {
        JsonNode byDates = post(
                        "fit",
                        Examples.edited(
                                "traces/fit", "/from", "\"1970-01-01T02:00:00+01:00\"", "/to", "\"1970-01-01 12:00\""))
                .ok();

        assertThat(byDates)
                .isEqualTo(post("fit", Examples.edited("traces/fit", "/fromSeconds", "3600", "/toSeconds", "43200"))
                        .ok());
        assertThat(post(
                                "replay",
                                Examples.edited(
                                        "traces/replay",
                                        "/from",
                                        "\"01/02/2024\"",
                                        "/to",
                                        "\"1970-01-02\"",
                                        "/toSeconds",
                                        "9"))
                        .faults())
                .containsOnlyKeys("/from", "/to");
        assertThat(post("fit", Examples.edited("traces/fit", "/from", "\"2024-03-01\""))
                        .faults()
                        .get("/from"))
                .contains("1970-01-01T", "fromSeconds");
        assertThat(post("fit", Examples.edited("traces/fit", "/from", "\"1970-01-02\"", "/to", "\"1970-01-01\""))
                        .faults())
                .containsOnlyKeys("/to");
    }

    @Test
    void turnsPositionsIntoContactsAtAGivenRange() {
        String log = "id,time,x,y\na,0,0,0\nb,0,200,30\na,200,200,0\nb,200,0,30\n";

        JsonNode summary = service.postParts(
                        "/v1/traces/summary", Map.of("trace", log, "request", "{\"reading\": {\"rangeMeters\": 50}}"))
                .ok();

        assertThat(summary.get("startSeconds").asDouble()).isEqualTo(80);
        assertThat(summary.at("/columns/x").asString()).isEqualTo("3");
        assertThat(service.postParts("/v1/traces/summary", Map.of("trace", log))
                        .faults()
                        .get("/trace"))
                .contains("positions", "reading.rangeMeters");
    }

    @Test
    void refusesEmptyAndOverlappingClassesAndBadSchemes() throws IOException {
        assertThat(post("fit", Examples.edited("traces/fit", "/classes/0/role", null, "/classes/0/nodeIds", "[]"))
                        .faults()
                        .get("/classes/0"))
                .contains("walkers", "empty");
        assertThat(post("fit", Examples.edited("traces/fit", "/classes/0/role", "\"bike\""))
                        .faults())
                .containsOnlyKeys("/classes/1");
        assertThat(post("replay", Examples.edited("traces/replay", "/thresholds", "[1]", "/sources", "[]"))
                        .faults())
                .containsOnlyKeys("/thresholds", "/sources");
        assertThat(post("replay", Examples.edited("traces/replay", "/packetEverySeconds", "1e-6"))
                        .problem(422))
                .contains("packetEverySeconds");
    }

    @Test
    void refusesBadPartsAndRows() throws IOException {
        byte[] broken = (new String(log(), UTF_8).lines().limit(50).reduce("", (all, line) -> all + line + "\n")
                        + "soon,9,a,b,c,d\n")
                .getBytes(UTF_8);

        assertThat(service.postParts("/v1/traces/summary", Map.of("trace", broken))
                        .faults()
                        .get("/trace"))
                .startsWith("Line 51");
        assertThat(service.postParts("/v1/traces/summary", Map.of("file", log()))
                        .problem(400))
                .contains("file", "trace");
        assertThat(service.postParts("/v1/traces/fit", Map.of("trace", log())).faults())
                .containsKey("/deadlineSeconds");
        assertThat(service.post("/v1/traces/summary", "{}").problem(415)).contains("multipart/form-data");
    }

    @Test
    void refusesLargeLogsAndLeavesNoFileBehind(@TempDir Path base) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(" ".repeat(1 << 20).getBytes(UTF_8));
        }
        try (TestService small = TestService.with(
                "dtn.limits.max-trace-size=200KB",
                "dtn.limits.max-body-size=10KB",
                "dtn.limits.max-trace-lines=10000",
                "server.tomcat.basedir=" + base)) {
            assertThat(summary(small, packed.toByteArray()).problem(413)).contains("max-trace-size");
            assertThat(summary(small, new byte[300_000]).problem(413)).contains("max-trace-size");
            assertThat(summary(small, "1 CONN 1 2 up\n".repeat(10_001).getBytes(UTF_8))
                            .problem(413))
                    .contains("max-trace-lines");
            assertThat(summary(small, "1 CONN 1 2 up\n".repeat(9000).getBytes(UTF_8))
                            .ok()
                            .get("contacts")
                            .asInt())
                    .isOne();
            await().untilAsserted(() -> {
                try (Stream<Path> files = Files.walk(base)) {
                    assertThat(files.filter(Files::isRegularFile)).isEmpty();
                }
            });
        }
    }

    private static Reply summary(TestService target, byte[] trace) {
        return target.postParts("/v1/traces/summary", Map.of("trace", trace));
    }
}
