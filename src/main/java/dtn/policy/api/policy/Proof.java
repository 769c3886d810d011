package dtn.policy.api.policy;

import dtn.policy.optimization.Published;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.threshold.Cheapest;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How far from the best a two-hop policy can be.
 *
 * @param relativeGap on L = −ln(1−F) for a budget, and on energy for a target
 * @param optimal whether that gap is within the tolerance
 * @param published the paper's claims, which are no proof
 */
public record Proof(
        double minusLogMissUpperBound,
        OptionalDouble energyLowerBoundJoules,
        double relativeGap,
        boolean optimal,
        Optional<Published> published) {

    static Proof of(Solution solution, double tolerance) {
        double gap = solution.relativeGap();
        return new Proof(solution.upperBound(), OptionalDouble.empty(), gap, gap <= tolerance, solution.published());
    }

    static Proof of(Cheapest cheapest, double tolerance) {
        double gap = cheapest.relativeGap();
        OptionalDouble leastJoules = OptionalDouble.of(cheapest.lowerBoundJoules());
        return new Proof(cheapest.solution().upperBound(), leastJoules, gap, gap <= tolerance, Optional.empty());
    }
}
