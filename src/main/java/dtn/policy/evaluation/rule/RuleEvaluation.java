package dtn.policy.evaluation.rule;

import dtn.policy.network.Energy;
import java.util.List;

/**
 * What a rule delivers and costs, as means for one packet.
 *
 * @param standardError of the delivery probability; 0 if that is not sampled, or its error not estimated
 * @param expectedCopies per class
 * @param signalingSeconds per radio
 */
public record RuleEvaluation(
        double deliveryProbability,
        double standardError,
        List<Double> expectedCopies,
        List<Double> signalingSeconds,
        Energy energy) {
    public double joules() {
        return energy.totalJoules();
    }

    /** The mean copies to all classes. */
    public double copies() {
        return expectedCopies.stream().mapToDouble(Double::doubleValue).sum();
    }
}
