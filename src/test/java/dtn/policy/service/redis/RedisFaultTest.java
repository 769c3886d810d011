package dtn.policy.service.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dtn.policy.service.SharedCache;
import dtn.policy.testing.RecordedLog;
import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/**
 * Two replicas and a real Redis that fails in every way.
 *
 * <p>A busy machine only ever adds time. So a bound on waiting holds if it holds in any one of several trials, while
 * a service that waits too long fails them all. Everything else is asserted in every trial.
 */
@ExtendWith(DockerIsAvailable.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RedisFaultTest {
    private static final int MOST_TRIALS = 15;
    private static final long ALLOWED_EXTRA_MILLIS = 100;

    private static RedisServer redis;
    private static TestService first;
    private static TestService second;
    private static int requests;

    /** The first replica has the default timeout. The second never takes a slow moment for a fault. */
    @BeforeAll
    static void startReplicasWithoutRedis() {
        redis = new RedisServer();
        first = TestService.with("dtn.cache.redis.url=" + redis.url());
        second = TestService.with("dtn.cache.redis.url=" + redis.url(), "dtn.cache.redis.timeout-millis=10000");
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
        redis.close();
    }

    @Test
    @Order(1)
    void absentAtStart() {
        assertThat(connectedReplicas()).isZero();
        assertReady();
        eventually(() -> slowestSolveMillis() < ALLOWED_EXTRA_MILLIS);
        assertThat(reads(first, "skipped")).isPositive();
        assertThat(skippedWrites()).isPositive();

        assertSharing();
    }

    @Test
    void killedAndBackAgain() {
        assertFaultCostsLittle(redis::kill, redis::start);
    }

    @Test
    void frozenAndBackAgain() {
        assertFaultCostsLittle(redis::freeze, redis::thaw);
    }

    @Test
    void aFrozenRedisDelaysABatchOnceAndIsSentABoundedAmount() {
        assertSharing();
        double timeouts = reads(first, "timeout");
        double skipped = skippedWrites();
        redis.freeze();
        try {
            List<JsonNode> items =
                    Stream.generate(RedisFaultTest::newRequest).limit(50).toList();
            JsonNode results = first.post("/v1/policies/batch", "{\"requests\": " + items + "}")
                    .ok()
                    .get("results");
            for (int megabyte = 0; megabyte < 20; megabyte++) {
                first.bean(SharedCache.class).put("large", new byte[1 << 20]);
            }

            assertThat(results).hasSize(50).allMatch(result -> result.has("policy"));
            assertThat(reads(first, "timeout") - timeouts).isLessThanOrEqualTo(1);
            assertThat(skippedWrites()).isGreaterThan(skipped);
            eventually(() -> connectedReplicas() == 0);
        } finally {
            redis.thaw();
        }
        assertSharing();
        first.bean(SharedCache.class).put("room-again", new byte[2 << 20]);
        eventually(() -> redis.run("EXISTS", "dtn-policy:v1:room-again").equals("1"));
    }

    @Test
    void valuesAreJsonUnderVersionedKeysThatExpire() {
        assertSharing();
        Reply solved = first.post("/v1/policies", newRequest());
        String key = awaitStored(solved);

        assertThat(redis.run("GET", key)).startsWith("{\"crc32c\":").endsWith(solved.text() + "}");
        assertThat(Long.parseLong(redis.run("TTL", key))).isBetween(86_000L, 86_400L);
    }

    @Test
    void aCorruptValueIsSolvedAgainAndReplaced() {
        assertSharing();
        assertRepaired("corrupt", key -> redis.run("SET", key, "not json"));
        assertRepaired(
                "corrupt", key -> redis.run("SET", key, redis.run("GET", key).replace("bikes", "boats")));
        assertRepaired("error", key -> {
            redis.run("DEL", key);
            redis.run("LPUSH", key, "a value of another type");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "REPLICAOF 127.0.0.1 1, REPLICAOF NO ONE, READONLY",
        "CONFIG SET maxmemory 1, CONFIG SET maxmemory 0, OOM",
        "ACL SETUSER default -set, ACL SETUSER default +set, NOPERM"
    })
    void refusedWritesAreLoggedOnceAndShowAsDownWhileReadsGoOn(String fault, String repair, String cause) {
        assertSharing();
        Reply earlier = first.post("/v1/policies", newRequest());
        awaitStored(earlier);
        try (var log = new RecordedLog()) {
            redis.run(fault.split(" ", 0));
            try {
                eventually(() -> connectedReplicas() == 0);
                first.post("/v1/policies", newRequest()).ok();

                assertThat(second.get(earlier.header("Content-Location")).text())
                        .isEqualTo(earlier.text());
                assertThat(log.text().lines())
                        .filteredOn(line -> line.contains("refuses writes"))
                        .as("one for each replica")
                        .hasSize(2)
                        .allMatch(line -> line.contains(cause));
                assertReady();
            } finally {
                redis.run(repair.split(" ", 0));
            }
        }
        assertSharing();
    }

    @Test
    void aReplicaIsLeftForWhereverItsNameNowLeads() {
        assertSharing();
        String listClients = "CLIENT LIST TYPE normal";
        String before = redis.run(listClients.split(" ", 0))
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .split(" ", 2)[0] + " ";
        redis.run("REPLICAOF", "127.0.0.1", "1");
        try {
            eventually(() -> !redis.run(listClients.split(" ", 0)).contains(before));
        } finally {
            redis.run("REPLICAOF", "NO", "ONE");
        }
        assertSharing();
    }

    @Test
    void theDocumentedCommandsAreEnoughForAUserWithAnAwkwardPassword() {
        redis.start();
        redis.run("ACL", "SETUSER", "app", "on", ">p@ss/w#rd", "~dtn-policy:*", "+getrange", "+set");
        try (TestService replica =
                TestService.with("dtn.cache.redis.url=" + redis.url().replaceFirst("//.*@", "//app:p@ss/w#rd@"))) {
            eventually(() -> replica.metric("dtn_cache_redis_up") == 1);
            awaitStored(replica.post("/v1/policies", newRequest()));
        }
    }

    private static void assertRepaired(String result, Consumer<String> damage) {
        JsonNode request = newRequest();
        Reply solved = first.post("/v1/policies", request);
        String key = awaitStored(solved);
        String intact = redis.run("GET", key);
        damage.accept(key);
        double faults = reads(second, result);

        Reply again = second.post("/v1/policies", request);

        assertThat(again.text()).isEqualTo(solved.text());
        assertThat(again.header("X-Cache")).isEqualTo("miss");
        assertThat(reads(second, result)).isEqualTo(faults + 1);
        eventually(() -> redis.run("GET", key).equals(intact));
    }

    private static void assertFaultCostsLittle(Runnable fault, Runnable repair) {
        long healthyMillis = Long.MAX_VALUE;
        long faultyMillis = Long.MAX_VALUE;
        assertSharing();
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            for (int i = 0; i < 3; i++) {
                healthyMillis = Math.min(healthyMillis, slowestSolveMillis());
            }
            double skipped = reads(first, "skipped");
            fault.run();
            try {
                faultyMillis = Math.min(faultyMillis, slowestSolveMillis());
                eventually(() -> connectedReplicas() == 0);
                first.post("/v1/policies", newRequest()).ok();
                assertThat(reads(first, "skipped")).isGreaterThan(skipped);
                assertReady();
            } finally {
                repair.run();
            }
            assertSharing();
            if (faultyMillis - healthyMillis <= ALLOWED_EXTRA_MILLIS) {
                break;
            }
        }
        assertThat(faultyMillis - healthyMillis).as("extra milliseconds").isLessThanOrEqualTo(ALLOWED_EXTRA_MILLIS);
    }

    /** Brings Redis up if need be. Then each replica must serve, byte for byte, an id that the other solved. */
    private static void assertSharing() {
        redis.start();
        eventually(() -> connectedReplicas() == 2);
        Reply solved = first.post("/v1/policies", newRequest());
        awaitStored(solved);

        Reply shared = second.get(solved.header("Content-Location"));

        assertThat(shared.text()).isEqualTo(solved.text());
        assertThat(shared.header("X-Cache")).isEqualTo("hit");
        String otherWay = second.post("/v1/policies", newRequest()).header("Content-Location");
        eventually(() -> first.get(otherWay).status() == 200);
    }

    private static void assertReady() {
        for (String probe : List.of("/actuator/health", "/actuator/health/readiness")) {
            assertThat(first.get(probe).ok().get("status").asString()).isEqualTo("UP");
        }
    }

    /** By the service's own clock, which covers the cache and the solve, and leaves out this test's checks. */
    private static long slowestSolveMillis() {
        double slowest = 0;
        for (int i = 0; i < 5; i++) {
            Reply reply = first.post("/v1/policies", newRequest());
            reply.ok();
            slowest = Math.max(
                    slowest, Double.parseDouble(reply.header("Server-Timing").replace("solve;dur=", "")));
        }
        return Math.round(slowest);
    }

    private static String awaitStored(Reply solved) {
        String key = "dtn-policy:v1:PolicyJob:" + solved.ok().get("id").asString();
        eventually(() -> redis.run("EXISTS", key).equals("1"));
        return key;
    }

    private static JsonNode newRequest() {
        return Examples.read("policy").put("budgetJoules", 0.5 + ++requests * 1e-5);
    }

    private static double connectedReplicas() {
        return first.metric("dtn_cache_redis_up") + second.metric("dtn_cache_redis_up");
    }

    private static double skippedWrites() {
        return first.metric("dtn_cache_redis_writes_total{result=\"skipped\"");
    }

    private static double reads(TestService replica, String result) {
        return replica.metric("dtn_cache_redis_reads_total{result=\"" + result + "\"");
    }

    private static void eventually(Callable<Boolean> condition) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofSeconds(60))
                .until(condition);
    }
}
