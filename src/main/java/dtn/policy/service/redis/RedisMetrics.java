package dtn.policy.service.redis;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What became of each read and write. Every series exists from the start, so that an alert sees its first step. */
final class RedisMetrics {
    enum Result {
        HIT,
        MISS,
        STORED,
        /** Not sent, because Redis is down or behind. */
        SKIPPED,
        TIMEOUT,
        CORRUPT,
        ERROR
    }

    private final Map<Result, Counter> reads;
    private final Map<Result, Counter> writes;

    RedisMetrics(MeterRegistry registry, RedisLink link) {
        Gauge.builder("dtn.cache.redis.up", () -> link.isUp() ? 1 : 0)
                .description("1 while Redis takes reads and writes")
                .register(registry);
        reads = counters(registry, "reads", EnumSet.complementOf(EnumSet.of(Result.STORED)));
        writes = counters(registry, "writes", EnumSet.of(Result.STORED, Result.SKIPPED, Result.ERROR));
    }

    void read(Result result) {
        Objects.requireNonNull(reads.get(result)).increment();
    }

    void wrote(Result result) {
        Objects.requireNonNull(writes.get(result)).increment();
    }

    private static Map<Result, Counter> counters(MeterRegistry registry, String operations, Set<Result> results) {
        var counters = new EnumMap<Result, Counter>(Result.class);
        for (Result result : results) {
            counters.put(
                    result,
                    Counter.builder("dtn.cache.redis." + operations)
                            .description("Redis " + operations + " by result")
                            .tag("result", result.name().toLowerCase(Locale.ROOT))
                            .register(registry));
        }
        return counters;
    }
}
