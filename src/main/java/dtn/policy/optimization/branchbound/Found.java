package dtn.policy.optimization.branchbound;

import dtn.policy.network.Policy;
import dtn.policy.optimization.Solution;
import java.util.OptionalDouble;

/**
 * The end of a search.
 *
 * @param bound no policy that meets the goal scores more
 */
public record Found(Policy policy, Outcome outcome, double bound, boolean timedOut) {

    public Found withBound(double other) {
        return new Found(policy, outcome, other, timedOut);
    }

    /** The result of a search within a budget, with the term of L that direct contacts add. */
    public Solution asSolution(double directMinusLogMiss) {
        return new Solution(
                policy, outcome.value() + directMinusLogMiss, OptionalDouble.of(bound + directMinusLogMiss), timedOut);
    }
}
