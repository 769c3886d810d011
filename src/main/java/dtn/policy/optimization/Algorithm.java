package dtn.policy.optimization;

import dtn.policy.numerics.TimeLimit;

/**
 * A way to choose a policy, to be registered in {@link AlgorithmKind}. Implementations keep no state between calls, and
 * equal problems get equal solutions.
 */
public interface Algorithm {
    /**
     * Roughly how many evaluations of one class a solve takes, found without solving. It decides whether a request is
     * refused as too large and whether it counts as heavy.
     */
    double work(OptimizationProblem problem);

    /** A policy within the budget. Once the time is up, the best one so far. */
    Solution solve(OptimizationProblem problem, TimeLimit timeLimit);

    /** Whether it calls {@link OptimizationProblem#model}. Otherwise it works on any scorer. */
    default boolean needsClosedForm() {
        return true;
    }

    /** Whether it reads {@link OptimizationProblem#resolution}. */
    default boolean usesResolution() {
        return false;
    }
}
