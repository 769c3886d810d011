package dtn.policy.evaluation.twohop;

import dtn.policy.evaluation.Evaluation;
import dtn.policy.network.Energy;
import dtn.policy.network.NotDoableException;
import dtn.policy.network.Policy;
import dtn.policy.numerics.Exponentials;
import java.util.Arrays;

/** Scores a two-hop policy under a model. Copy limits need the exact model: others throw {@link NotDoableException}. */
public final class Evaluator {
    /** The cost of one class under a copy limit, in closed forms. */
    private static final double LIMITED_WORK = 200;

    private Evaluator() {}

    public static Evaluation evaluate(DeliveryModel model, Policy policy) {
        double[] thresholds = policy.thresholds();
        double[] copies = policy.hasCopyLimits() ? new double[thresholds.length] : model.expectedCopies(thresholds);
        double minusLogMiss = 0;
        if (policy.hasCopyLimits()) {
            for (int c = 0; c < copies.length; c++) {
                LimitedClass relays = model.limited(c, thresholds[c]);
                copies[c] = relays.expectedCopies(policy.copyLimit(c));
                minusLogMiss += relays.minusLogMiss(policy.copyLimit(c));
            }
            minusLogMiss += model.directMinusLogMiss();
        } else {
            minusLogMiss = model.minusLogMiss(thresholds);
        }
        return new Evaluation(minusLogMiss, Arrays.stream(copies).boxed().toList(), model.energy(thresholds, copies));
    }

    /** The chance of a delivery in the first {@code seconds}, at most the deadline. */
    public static double deliveryProbabilityBy(DeliveryModel model, Policy policy, double seconds) {
        if (!policy.hasCopyLimits()) {
            return Exponentials.chance(model.minusLogMissBy(policy.thresholds(), seconds));
        }
        double minusLogMiss = model.network().directContactRatePerSecond() * seconds;
        for (int c = 0; c < policy.classCount(); c++) {
            if (policy.threshold(c) > 0 && policy.copyLimit(c) > 0) {
                minusLogMiss += model.limited(c, policy.threshold(c)).minusLogMissBy(policy.copyLimit(c), seconds);
            }
        }
        return Exponentials.chance(minusLogMiss);
    }

    /** The most that one packet can cost the source: every copy that the policy allows, and all its signaling. */
    public static double worstCaseJoules(DeliveryModel model, Policy policy) {
        double[] copies = new double[policy.classCount()];
        for (int c = 0; c < copies.length; c++) {
            int nodes = model.network().classes().get(c).nodes();
            copies[c] = policy.threshold(c) > 0 ? Math.min(nodes, policy.copyLimit(c)) : 0;
        }
        return Energy.tidy(model.energyJoules(policy.thresholds(), copies));
    }

    /** Roughly what one evaluation, or one point of a delivery curve, costs in closed forms. */
    public static double work(DeliveryModel model, Policy policy) {
        double work = 0;
        for (int c = 0; c < policy.classCount(); c++) {
            int copies = Math.min(model.network().classes().get(c).nodes(), policy.copyLimit(c));
            work += policy.hasCopyLimits()
                    ? LIMITED_WORK + 10 * Math.sqrt(copies)
                    : model.curve(c).evaluationWork();
        }
        return work;
    }
}
