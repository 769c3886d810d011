package dtn.policy.web.policy;

import dtn.policy.model.Exponentials;
import dtn.policy.solver.Solution;
import dtn.policy.web.json.Doc;
import org.jspecify.annotations.Nullable;

@Doc("How far from the best the policy can be. The bounds are proven.")
record Optimality(
        @Doc("optimal when relativeGap is within the tolerance, else feasible.")
        OptimalityStatus status,

        @Doc("No policy of the requested kind within the budget delivers with a higher probability.")
        double upperBound,

        @Doc("The same bound on minusLogMiss.") double minusLogMissUpperBound,

        @Doc("(minusLogMissUpperBound - minusLogMiss) / minusLogMissUpperBound.")
        double relativeGap,

        @Doc("Present when the clock stopped the search.") @Nullable
        SearchLimit limit) {

    static Optimality of(Solution solution, double tolerance) {
        return new Optimality(
                solution.relativeGap() <= tolerance ? OptimalityStatus.OPTIMAL : OptimalityStatus.FEASIBLE,
                Exponentials.chance(solution.upperBound()),
                solution.upperBound(),
                solution.relativeGap(),
                solution.timedOut() ? SearchLimit.TIME : null);
    }

    enum OptimalityStatus {
        OPTIMAL,
        FEASIBLE
    }

    enum SearchLimit {
        TIME
    }
}
