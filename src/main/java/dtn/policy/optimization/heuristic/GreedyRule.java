package dtn.policy.optimization.heuristic;

import dtn.policy.numerics.Exponentials;

/**
 * How Algorithm 2 ranks steps. A step that adds ΔL to L adds (1−F)(1 − e^(−ΔL)) to F. The first factor is the same for
 * every class and rounds to 0 in large networks, so both rules leave it out.
 */
public enum GreedyRule {
    /** G1: the gain in delivery. ΔL ranks steps in the same order. */
    GAIN,
    /** G2: the gain per joule of transmission. As in the paper, signaling counts against the budget only. */
    RATIO;

    double score(double addedMinusLogMiss, double addedTransmissionJoules) {
        if (this == GAIN || addedMinusLogMiss <= 0) {
            return addedMinusLogMiss;
        }
        return addedTransmissionJoules > 0
                ? Exponentials.chance(addedMinusLogMiss) / addedTransmissionJoules
                : Double.POSITIVE_INFINITY;
    }
}
