package dtn.policy.optimization;

import dtn.policy.network.Policy;
import java.util.Optional;

/**
 * A policy and how far from the best it can be.
 *
 * @param minusLogMiss the policy's L = −ln(1−F)
 * @param upperBound proven: no policy of the same kind within the budget has a larger L
 * @param timedOut whether the clock cut the work short, so that another run may answer differently
 * @param published what the paper claims for this algorithm on this problem
 */
public record Solution(
        Policy policy, double minusLogMiss, double upperBound, boolean timedOut, Optional<Published> published) {

    public Solution(Policy policy, double minusLogMiss, double upperBound, boolean timedOut) {
        this(policy, minusLogMiss, upperBound, timedOut, Optional.empty());
    }

    /** (bound − L)/bound, from 0 to 1. */
    public double relativeGap() {
        return upperBound > minusLogMiss ? (upperBound - minusLogMiss) / upperBound : 0;
    }
}
