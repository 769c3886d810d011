package dtn.policy.model;

import java.util.Arrays;

/** Scores a two-hop policy under a model. */
public final class Evaluator {
    private Evaluator() {}

    public static Evaluation evaluate(DeliveryModel model, Policy policy) {
        double[] thresholds = policy.thresholds();
        double[] copies = model.expectedCopies(thresholds);
        return new Evaluation(
                model.minusLogMiss(thresholds),
                Arrays.stream(copies).boxed().toList(),
                model.energy(thresholds, copies));
    }

    /** The chance of a delivery in the first {@code seconds}, at most the deadline. */
    public static double deliveryProbabilityBy(DeliveryModel model, Policy policy, double seconds) {
        return Exponentials.chance(model.minusLogMissBy(policy.thresholds(), seconds));
    }
}
