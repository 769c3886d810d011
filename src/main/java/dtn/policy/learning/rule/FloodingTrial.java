package dtn.policy.learning.rule;

import dtn.policy.evaluation.replay.Replay;
import dtn.policy.evaluation.replay.Traffic;
import dtn.policy.network.Relaying;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.simulation.Scenario;
import dtn.policy.simulation.Scheme;
import dtn.policy.trace.Span;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Replays epidemic routing, to tell whether more hops would deliver what two cannot. */
final class FloodingTrial {
    private static final int MAX_PACKETS = 200;
    private static final int MIN_PACKETS = 10;

    /** A packet may look up every pair of nodes. This many look-ups take about a second. */
    private static final double MAX_LOOKUPS = 4e7;

    private FloodingTrial() {}

    /** The share delivered of packets born from a time on. Empty if the log has too many nodes to find out. */
    static OptionalDouble delivery(LearningTask task, long fromMicros, TimeLimit timeLimit) {
        int packets = (int) Math.min(MAX_PACKETS, MAX_LOOKUPS / Math.pow(task.nodeCount(), 2));
        if (packets < MIN_PACKETS) {
            return OptionalDouble.empty();
        }
        Span span = new Span(fromMicros, task.span().toMicros());
        Scenario scenario = new Scenario(
                task.network(),
                Optional.empty(),
                new Relaying(Relaying.EPIDEMIC, true, List.of()),
                OptionalDouble.empty());
        Traffic traffic = Traffic.sample(packets, task.roles(), span, task.deadlineSeconds());
        return OptionalDouble.of(Replay.run(task.trace(), traffic, scenario, Scheme.EPIDEMIC, timeLimit)
                .deliveryProbability());
    }
}
