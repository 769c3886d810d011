package dtn.policy.api.policy;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Optionals;
import dtn.policy.numerics.Exponentials;
import org.jspecify.annotations.Nullable;

@Doc("How far from the best the policy can be. The bounds are proven.")
public record Optimality(
        @Doc("optimal when relativeGap is within the tolerance, else feasible.")
        OptimalityStatus status,

        @Doc("No policy of the requested kind delivers more within the budget, or for a target at the same cost.")
        double upperBound,

        @Doc("The same bound on minusLogMiss.") double minusLogMissUpperBound,

        @Doc("For a target: no policy that costs less reaches it.") @Nullable
        Double energyLowerBoundJoules,

        @Doc("The gap to the bound, as a share: on minusLogMiss for a budget, and on energy for a target.")
        double relativeGap,

        @Doc("Present when the clock stopped the search.") @Nullable
        SearchLimit limit) {

    static Optimality of(Proof proof, boolean timedOut) {
        return new Optimality(
                proof.optimal() ? OptimalityStatus.OPTIMAL : OptimalityStatus.FEASIBLE,
                Exponentials.chance(proof.minusLogMissUpperBound()),
                proof.minusLogMissUpperBound(),
                Optionals.orNull(proof.energyLowerBoundJoules()),
                proof.relativeGap(),
                timedOut ? SearchLimit.TIME : null);
    }

    public enum OptimalityStatus {
        OPTIMAL,
        FEASIBLE
    }

    public enum SearchLimit {
        TIME
    }
}
