package dtn.policy.api.policy;

import dtn.policy.api.json.Doc;
import dtn.policy.numerics.Exponentials;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.threshold.Cheapest;
import org.jspecify.annotations.Nullable;

@Doc("How far the policy can be from the best threshold policy, or with budgetMode hard the best one of thresholds"
        + " and copy limits. The bounds are proven for those alone: a rule that reacts to each packet (/v1/rules) can"
        + " deliver more.")
public record Optimality(
        @Doc("optimal when relativeGap is within the tolerance, else feasible.")
        OptimalityStatus status,

        @Doc("No such policy delivers more within the budget, or for a target at the same cost.")
        double upperBound,

        @Doc("The same bound on minusLogMiss.") double minusLogMissUpperBound,

        @Doc("For a target: no such policy that costs less reaches it.") @Nullable
        Double energyLowerBoundJoules,

        @Doc("The gap to the bound, as a share: on minusLogMiss for a budget, and on energy for a target.")
        double relativeGap,

        @Doc("Present when the clock stopped the search.") @Nullable
        SearchLimit limit) {

    /** {@code cheapest} is given for a target, and holds the solution. */
    static Optimality of(Solution solution, @Nullable Cheapest cheapest, double tolerance) {
        double bound = solution.upperBound().orElseThrow();
        double gap = cheapest == null ? solution.relativeGap() : cheapest.relativeGap();
        return new Optimality(
                gap <= tolerance ? OptimalityStatus.OPTIMAL : OptimalityStatus.FEASIBLE,
                Exponentials.chance(bound),
                bound,
                cheapest == null ? null : cheapest.lowerBoundJoules(),
                gap,
                solution.timedOut() ? SearchLimit.TIME : null);
    }

    public enum OptimalityStatus {
        OPTIMAL,
        FEASIBLE
    }

    public enum SearchLimit {
        TIME
    }
}
