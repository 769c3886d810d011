package dtn.policy.service.redis;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What became of each read and write. Every series exists from the start, so that an alert sees its first step. */
final class RedisMetrics {
    enum Outcome {
        HIT,
        MISS,
        STORED,
        /** Not sent, because Redis is down or behind. */
        SKIPPED,
        TIMEOUT,
        CORRUPT,
        ERROR
    }

    private final Map<Outcome, Counter> reads;
    private final Map<Outcome, Counter> writes;

    RedisMetrics(MeterRegistry registry, RedisLink link) {
        Gauge.builder("dtn.cache.redis.up", () -> link.commands().isPresent() ? 1 : 0)
                .description("1 while Redis answers")
                .register(registry);
        reads = counters(
                registry,
                "reads",
                Outcome.HIT,
                Outcome.MISS,
                Outcome.SKIPPED,
                Outcome.TIMEOUT,
                Outcome.CORRUPT,
                Outcome.ERROR);
        writes = counters(registry, "writes", Outcome.STORED, Outcome.SKIPPED, Outcome.ERROR);
    }

    void read(Outcome outcome) {
        Objects.requireNonNull(reads.get(outcome)).increment();
    }

    void wrote(Outcome outcome) {
        Objects.requireNonNull(writes.get(outcome)).increment();
    }

    private static Map<Outcome, Counter> counters(MeterRegistry registry, String operations, Outcome... outcomes) {
        var counters = new EnumMap<Outcome, Counter>(Outcome.class);
        for (Outcome outcome : outcomes) {
            counters.put(
                    outcome,
                    Counter.builder("dtn.cache.redis." + operations)
                            .description("Redis " + operations + " by result")
                            .tag("result", outcome.name().toLowerCase(Locale.ROOT))
                            .register(registry));
        }
        return counters;
    }
}
