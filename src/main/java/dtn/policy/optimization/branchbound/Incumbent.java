package dtn.policy.optimization.branchbound;

import dtn.policy.network.Policy;
import dtn.policy.optimization.Solution;
import java.util.OptionalDouble;

/**
 * The best feasible policy that a search has found.
 *
 * @param bound no policy of the searched set that meets the goal scores more
 */
public record Incumbent(Policy policy, ValueAndCost outcome, double bound, boolean timedOut) {

    public Incumbent withBound(double other) {
        return new Incumbent(policy, outcome, other, timedOut);
    }

    /** The result of a search within a budget, with the term of L that direct contacts add. */
    public Solution asSolution(double directMinusLogMiss) {
        return new Solution(
                policy, outcome.value() + directMinusLogMiss, OptionalDouble.of(bound + directMinusLogMiss), timedOut);
    }
}
