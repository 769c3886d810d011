package dtn.policy.optimization;

import dtn.policy.evaluation.Estimate;
import dtn.policy.network.Policy;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A policy and, if that is known, how far from the best it can be.
 *
 * @param minusLogMiss the policy's L = −ln(1−F)
 * @param upperBound proven: no threshold policy within the budget has a larger L. Under a hard budget, no policy of
 *     thresholds and copy limits has. A rule that reacts to each packet may.
 * @param timedOut whether the clock cut the work short, so that another run may answer differently
 * @param published what the paper claims for this algorithm on this problem
 * @param estimate the sampled figures on which the policy was found to keep the budget
 */
public record Solution(
        Policy policy,
        double minusLogMiss,
        OptionalDouble upperBound,
        boolean timedOut,
        Optional<Published> published,
        Optional<Estimate> estimate) {

    public Solution(Policy policy, double minusLogMiss, OptionalDouble upperBound, boolean timedOut) {
        this(policy, minusLogMiss, upperBound, timedOut, Optional.empty(), Optional.empty());
    }

    /** (bound − L)/bound, from 0 to 1. It is 1 without a bound. */
    public double relativeGap() {
        if (upperBound.isEmpty()) {
            return 1;
        }
        double bound = upperBound.getAsDouble();
        return bound > minusLogMiss ? (bound - minusLogMiss) / bound : 0;
    }

    Solution withBoundOf(Solution other) {
        OptionalDouble bound = OptionalDouble.of(Math.max(minusLogMiss, other.upperBound.orElseThrow()));
        return new Solution(policy, minusLogMiss, bound, timedOut || other.timedOut, published, estimate);
    }
}
