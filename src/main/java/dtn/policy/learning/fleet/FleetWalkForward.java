package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.FleetOutcome;
import dtn.policy.evaluation.fleet.Routing;
import dtn.policy.forwarding.Fleet;
import dtn.policy.trace.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Walk-forward validation of one kind of design. The packets of each fold follow a fleet that was designed and tuned on
 * the time before that fold alone. All folds are one replay, so batteries and buffers carry over.
 */
final class FleetWalkForward {
    private static final double EFFORT_TOLERANCE = 0.1;

    private final FleetTrial unseen;
    private final List<Long> startMicros;
    private final Learner learner;
    private final List<FleetTuning> folds = new ArrayList<>();
    private final Map<List<Fleet>, FleetOutcome> outcomes = new HashMap<>();

    /** Designs and tunes on a past. The search for the budget's effort starts at a guess. */
    interface Learner {
        FleetTuning on(Span past, double guess);
    }

    FleetWalkForward(FleetTrial unseen, List<Long> startMicros, Learner learner) {
        this.unseen = unseen;
        this.startMicros = startMicros;
        this.learner = learner;
        startMicros.forEach(start -> folds.add(learnUntil(start)));
    }

    /** The same learner, on all the time before a moment that is not earlier than the folds so far. */
    FleetTuning learnUntil(long micros) {
        double guess = folds.isEmpty()
                ? FleetTuning.FIRST_EFFORT
                : folds.get(folds.size() - 1).mostEffort();
        return learner.on(new Span(unseen.contacts().span().fromMicros(), micros), guess);
    }

    /** What becomes of the unseen packets at an effort, as far as each fold allows it. */
    FleetOutcome play(double effort) {
        return play(folds.stream().map(fold -> fold.fleet(effort)).toList());
    }

    /** The same whatever it costs. */
    FleetOutcome playUnbounded(double effort) {
        return play(folds.stream().map(fold -> fold.unboundedFleet(effort)).toList());
    }

    /** The effort that delivers the most, of those that are allowed. */
    double bestEffort() {
        double best = FleetDesign.FLOODING;
        for (int effort = 20; effort >= 0 && unseen.deployment().isLimited(); effort -= 4) {
            best = play(effort).delivery() > play(best).delivery() ? effort : best;
        }
        return best;
    }

    /** By bisection, about the least effort that delivers this much. {@code enough} is one that does. */
    double effortFor(double delivery, double enough) {
        double low = 0;
        double high = play(0).delivery() >= delivery ? 0 : enough;
        while (high - low > EFFORT_TOLERANCE) {
            double middle = low + (high - low) * (low == 0 ? 0.3 : 0.5);
            if (play(middle).delivery() >= delivery) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private FleetOutcome play(List<Fleet> fleets) {
        return outcomes.computeIfAbsent(fleets, key -> unseen.play(new Routing.Successive(startMicros, fleets)));
    }
}
