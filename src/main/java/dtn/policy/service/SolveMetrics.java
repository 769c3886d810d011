package dtn.policy.service;

import dtn.policy.api.job.Solved;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;

/** The time and the quality of solves, by algorithm and model. */
@Component
final class SolveMetrics {
    private static final Duration[] TIME_BUCKETS = LongStream.of(1, 10, 100, 1000, 5000, 20_000, 60_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Map<Kind, Meters> byKind = new ConcurrentHashMap<>();

    SolveMetrics(MeterRegistry registry) {
        this.registry = registry;
    }

    void record(Solved<?> result, long nanos) {
        Meters meters = byKind.computeIfAbsent(new Kind(result.algorithm(), result.model()), this::register);
        meters.time().record(nanos, TimeUnit.NANOSECONDS);
        result.relativeGap().ifPresent(meters.gap()::record);
        if (result.timedOut()) {
            meters.timeouts().increment();
        }
    }

    private Meters register(Kind kind) {
        Tags tags = Tags.of("algorithm", kind.algorithm(), "model", kind.model());
        return new Meters(
                Timer.builder("dtn.solve")
                        .description("Time to choose a policy, without waiting")
                        .serviceLevelObjectives(TIME_BUCKETS)
                        .tags(tags)
                        .register(registry),
                DistributionSummary.builder("dtn.solve.gap")
                        .description("Relative gap between a policy and the proven bound")
                        .tags(tags)
                        .register(registry),
                Counter.builder("dtn.solve.timeouts")
                        .description("Solves that the time limit cut short")
                        .tags(tags)
                        .register(registry));
    }

    private record Kind(String algorithm, String model) {}

    private record Meters(Timer time, DistributionSummary gap, Counter timeouts) {}
}
