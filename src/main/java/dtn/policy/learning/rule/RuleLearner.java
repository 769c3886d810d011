package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Learns a rule for every budget from a span of a log. */
final class RuleLearner {
    private final SpendingCurve curve;

    RuleLearner(LearningTask task, Span span, TimeLimit timeLimit) {
        List<ProbePacket> packets =
                new Prober(task, task.source(), task.sink(), span).packets(span.micros(), 500, 100_000, timeLimit);
        Map<Integer, Double> chances = new TreeMap<>();
        task.relays().forEach(relay -> {
            Timeline withSink = new Timeline(task.trace().contacts(), relay, task.sink(), span);
            long patience = Micros.of(Math.min(task.classOf(relay).timeoutSeconds(), task.deadlineSeconds()));
            chances.put(
                    relay,
                    withSink.isEmpty()
                            ? 0
                            : IntStream.range(0, 200)
                                            .mapToLong(i -> span.micros() / 200 * i)
                                            .filter(at -> withSink.startMicros(withSink.next(at)) - at <= patience)
                                            .count()
                                    / 200.0);
        });
        double dearest = task.network().classes().stream()
                .mapToDouble(relays -> relays.technology().transmissionJoules())
                .max()
                .orElseThrow();
        curve = new SpendingCurve(task, Tiers.rule(task, chances), 1e4 * dearest, packets, timeLimit);
    }

    Rule ruleFor(double budgetJoules) {
        return curve.ruleAt(curve.positionFor(budgetJoules, curve.top()));
    }

    /** The most that is worth spending on a packet. */
    double usefulJoules() {
        return curve.scoreAt(curve.top()).joules();
    }
}
