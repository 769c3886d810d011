package dtn.policy.learning.rule;

import dtn.policy.learning.validation.Folds;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Walk-forward validation: the later part of a span is cut into folds, and the packets of each fold follow a rule that
 * was learned, settings and all, from the time before that fold alone.
 */
final class WalkForward {
    private static final int PACKETS = 2000;
    private static final int MAX_ENCOUNTERS = 100_000;

    private final LearningTask task;
    private final Span births;
    private final List<ProbePacket> packets;
    private final List<Fold> folds = new ArrayList<>();

    private record Fold(int firstPacket, RuleLearner learner, ProbeScorer scorer) {}

    WalkForward(LearningTask task, TimeLimit timeLimit) {
        this.task = task;
        Span span = task.span();
        long[] starts = Folds.starts(task.trace(), task.deadlineSeconds(), node -> node == task.source());
        births = new Span(starts[0], span.toMicros() - Micros.of(task.deadlineSeconds()));
        packets = new Prober(task, task.source(), task.sink(), new Span(starts[0], span.toMicros()))
                .packets(births.micros(), PACKETS, MAX_ENCOUNTERS, timeLimit);
        for (int i = 0; i < starts.length; i++) {
            int first = firstPacketFrom(starts[i]);
            int end = i + 1 < starts.length ? firstPacketFrom(starts[i + 1]) : packets.size();
            if (first < end) {
                RuleLearner learner = new RuleLearner(task, new Span(span.fromMicros(), starts[i]), timeLimit);
                folds.add(new Fold(
                        first,
                        learner,
                        new ProbeScorer(task, learner.ruleFor(0, Spending.FULL), packets.subList(first, end))));
            }
        }
    }

    private int firstPacketFrom(long micros) {
        return (int) Math.ceil((micros - births.fromMicros()) / (double) births.micros() * packets.size() - 0.5);
    }

    /** When the unseen packets are born. */
    Span births() {
        return births;
    }

    List<ProbePacket> packets() {
        return packets;
    }

    /** What becomes of the unseen packets if each fold's rule is set to this budget on its own past. */
    ProbeOutcomes play(double budgetJoules, Spending spending) {
        ProbeOutcomes outcomes = new ProbeOutcomes(task.network(), packets.size());
        for (Fold fold : folds) {
            fold.scorer.addTo(
                    outcomes,
                    fold.firstPacket,
                    fold.learner.ruleFor(budgetJoules, spending).values());
        }
        return outcomes;
    }

    /** The share of the packets that are lost only because their source's contact with the sink does not count. */
    double directGain(ProbeOutcomes outcomes) {
        return IntStream.range(0, packets.size())
                        .filter(packet -> !task.roles().directContacts()
                                && packets.get(packet).meetsSink())
                        .mapToDouble(packet -> 1 - outcomes.delivered()[packet])
                        .sum()
                / packets.size();
    }

    /** The budget beyond which no fold's rule changes. */
    double mostJoules() {
        return folds.stream()
                .mapToDouble(fold -> fold.learner.mostJoules(Spending.FULL))
                .max()
                .orElse(0);
    }
}
