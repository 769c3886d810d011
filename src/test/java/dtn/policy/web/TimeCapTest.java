package dtn.policy.web;

import static dtn.policy.testing.http.Examples.edited;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.Requests;
import dtn.policy.testing.http.TestService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Every route stops at the server's cap on time. The limits on estimated work are lifted, so that only the clock can
 * stop these requests. Processor time is measured, which a busy machine does not inflate.
 */
class TimeCapTest {
    private static final double CAP_SECONDS = 0.5;
    private static final double MOST_CPU_SECONDS = 2.5;
    private static final String SETTING = "DTN_LIMITS_MAX_TIME_LIMIT_SECONDS";

    @RegisterExtension
    static final TestService service = TestService.with(
            "dtn.limits.max-time-limit-seconds=" + CAP_SECONDS,
            "dtn.limits.max-work=1e18",
            "dtn.limits.max-simulation-work=1e18",
            "dtn.limits.max-trace-work=1e18",
            "dtn.limits.max-trace-lines=1000000000",
            "dtn.limits.max-trace-size=100GB");

    static Stream<Arguments> longRequests() throws IOException {
        ObjectNode grid =
                edited("policy", "/algorithm", "\"grid\"", "/resolution", "100000", "/timeLimitSeconds", "60");
        byte[] log = Files.readAllBytes(Path.of("examples/traces/contacts.csv"));
        return Stream.of(
                json("/v1/policies", "a fine grid", grid),
                json(
                        "/v1/policies",
                        "relaying",
                        relaying().put("budgetJoules", 1).put("timeLimitSeconds", 60)),
                json("/v1/policies/batch", "a fine grid", Requests.batch(List.of(grid))),
                json("/v1/evaluations", "copy limits", copyLimits()),
                json("/v1/evaluations", "relaying", relaying().putPOJO("thresholds", Collections.nCopies(30, 40))),
                json(
                        "/v1/rules",
                        "a fine error",
                        edited("rule", "/maxStandardError", "1e-4", "/timeLimitSeconds", "60")),
                json(
                        "/v1/plans",
                        "a fine error",
                        edited("plan", "/maxStandardError", "1e-4", "/timeLimitSeconds", "60")),
                json("/v1/simulations", "many runs", edited("simulation", "/runs", "100000000")),
                upload("/v1/traces/summary", endlessLog(), "{}"),
                upload("/v1/traces/fit", endlessLog(), Examples.read("traces/fit")),
                upload("/v1/traces/replay", log, edited("traces/replay", "/packetEverySeconds", "0.1")),
                upload("/v1/traces/rule", crowdedLog(), Examples.read("traces/rule")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("longRequests")
    void stopsAtTheCapAndSaysSo(Supplier<Reply> request) {
        service.get("/v1/technologies").ok();
        double before = serverCpuSeconds();

        Reply reply = request.get();
        assertThat(serverCpuSeconds() - before).isPositive().isLessThan(MOST_CPU_SECONDS);
        assertThat(reply.status()).as("%s", reply).isIn(200, 422);
        assertThat(reply.text()).contains(SETTING);
    }

    private static Arguments json(String path, String what, Object body) {
        return Arguments.of(Named.<Supplier<Reply>>of(path + " with " + what, () -> service.post(path, body)));
    }

    private static Arguments upload(String path, byte[] log, Object request) {
        return Arguments.of(Named.<Supplier<Reply>>of(
                path, () -> service.postParts(path, Map.of("trace", log, "request", request))));
    }

    private static ObjectNode relaying() {
        String policy = Requests.policy(
                900, 30, c -> Requests.relays("c" + c, 3, (100 + c) / 4e5, ",\"timeoutSeconds\":300"), 1);
        return ((ObjectNode) JsonMapper.shared().readTree(policy))
                .put("maxStandardError", 1e-4)
                .putPOJO("relaying", Map.of("maxHops", 4));
    }

    /** Quick to read and long to learn from: 300 relays that meet the two gates at random. */
    private static byte[] crowdedLog() {
        var random = new SplittableRandom(1);
        var log = new StringBuilder("start,end,a,b\n");
        for (int second = 0; second < 200_000; second += 10) {
            log.append("%d,%d,gate-%d,relay-%d\n"
                    .formatted(second, second + 5, random.nextInt(1, 3), random.nextInt(300)));
        }
        return log.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static String copyLimits() {
        int classes = 200;
        String network = Requests.policy(
                900, classes, c -> Requests.relays("c" + c, 100_000, (1000 + c) / 1e7, ",\"timeoutSeconds\":300"), 1);
        return ((ObjectNode) JsonMapper.shared().readTree(network))
                .putPOJO("thresholds", Collections.nCopies(classes, 80))
                .putPOJO("copyLimits", Collections.nCopies(classes, 5000))
                .toString();
    }

    /** A gigabyte of one contact, as a thousand gzip members. */
    private static byte[] endlessLog() throws IOException {
        var member = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(member)) {
            gzip.write(("1 CONN " + "a".repeat(100) + " b up\n").repeat(10_000).getBytes(StandardCharsets.US_ASCII));
        }
        var log = new ByteArrayOutputStream();
        for (int i = 0; i < 1000; i++) {
            member.writeTo(log);
        }
        return log.toByteArray();
    }

    private static double serverCpuSeconds() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().contains("-exec-"))
                .mapToDouble(thread -> Math.max(0, threads.getThreadCpuTime(thread.getId())) / 1e9)
                .sum();
    }
}
