package dtn.policy.evaluation;

import dtn.policy.network.Energy;
import dtn.policy.numerics.Exponentials;
import java.util.List;

/**
 * What a policy delivers and costs.
 *
 * @param minusLogMiss L = −ln(1−F)
 * @param expectedCopies per class, the copies that the source hands over
 */
public record Evaluation(double minusLogMiss, List<Double> expectedCopies, Energy energy) {

    public double deliveryProbability() {
        return Exponentials.chance(minusLogMiss);
    }
}
