package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.learning.features.PairTimeline;
import dtn.policy.trace.Micros;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Simpler ways to use a log's past, against which the learner is measured. */
final class Rivals {
    private static final int INSTANTS = 200;
    private static final double SHRINKAGE = 0.3;
    private static final double CORRELATION_DISCOUNT = 0.6;

    private Rivals() {}

    /**
     * Takes a relay's chance g from its waits for the sink at past instants, of which the latest weigh four times as much
     * as the first, and shrinks it towards the mean. A copy needs a value of 1/g, and leaves 0.6·(1 − g) of it.
     */
    static Rule simpleLearner(LearningTask past) {
        double[] chances = new double[past.nodeCount()];
        past.relays().forEach(relay -> chances[relay] = shareOfShortWaits(past, relay));
        double mean =
                past.relays().mapToDouble(relay -> chances[relay]).average().orElse(0);
        List<Rule.ClassRule> classes = new ArrayList<>();
        past.relays()
                .forEach(relay -> classes.add(new RelayTier("r" + relay, 0, List.of(relay), false, 0)
                        .toClassRule(past, oneStep(past, (1 - SHRINKAGE) * chances[relay] + SHRINKAGE * mean))));
        classes.add(new RelayTier("others", 0, List.of(), true, 0).toClassRule(past, oneStep(past, mean)));
        return new Rule(past.deadlineSeconds(), List.of(), classes);
    }

    private static List<Rule.Step> oneStep(LearningTask past, double chance) {
        return List.of(new Rule.Step(
                past.deadlineSeconds(),
                1 / Math.max(1e-6, chance),
                CORRELATION_DISCOUNT * (1 - Math.min(0.99, chance))));
    }

    private static double shareOfShortWaits(LearningTask past, int relay) {
        PairTimeline withSink = new PairTimeline(past.trace().contacts(), relay, past.sink(), past.span());
        double all = 0;
        double shortWaits = 0;
        for (int i = 0; i < INSTANTS && !withSink.isEmpty(); i++) {
            long at = past.span().micros() / INSTANTS * i;
            double weight = Math.pow(4, i / (double) INSTANTS);
            all += weight;
            shortWaits +=
                    withSink.startMicros(withSink.next(at)) - at <= Micros.of(past.deadlineSeconds()) ? weight : 0;
        }
        return all > 0 ? shortWaits / all : 0;
    }

    /** Delegation forwarding: a copy goes to each relay that had more contacts with the sink than any met before it. */
    static ProbeScore delegation(HeldOutCase trial) {
        LearningTask whole = trial.whole();
        int[] contacts = new int[whole.nodeCount()];
        Arrays.setAll(
                contacts,
                node -> new PairTimeline(
                                whole.trace().contacts(),
                                node,
                                whole.sink(),
                                trial.past().span())
                        .count());
        ProbeScore sum = ProbeScore.ZERO;
        for (ProbePacket packet : trial.later()) {
            int best = 0;
            int copies = 0;
            boolean delivered = false;
            for (ProbePacket.Encounter met : packet.encounters()) {
                if (contacts[met.relay()] > best) {
                    best = contacts[met.relay()];
                    copies++;
                    delivered |= met.delivers();
                }
            }
            sum = sum.plus(1.0 / trial.later().size(), new ProbeScore(delivered ? 1 : 0, copies));
        }
        return sum;
    }
}
