package dtn.policy.optimization.threshold;

import dtn.policy.optimization.Solution;

/**
 * The cheapest threshold policy, with copy limits under a hard budget, that reaches a target.
 *
 * @param solution the policy, with a bound on what any such policy delivers for the same energy
 * @param joules its energy as the budget mode counts it: the mean, or the worst case
 * @param lowerBoundJoules proven: no such policy that costs less reaches the target
 */
public record Cheapest(Solution solution, double joules, double lowerBoundJoules) {

    /** (energy − bound)/energy, from 0 to 1. */
    public double relativeGap() {
        return joules > lowerBoundJoules ? (joules - lowerBoundJoules) / joules : 0;
    }
}
