package dtn.policy.optimization;

import dtn.policy.numerics.TimeLimit;

/** A way to choose a policy. Implementations keep no state between calls, and equal problems get equal solutions. */
public interface Algorithm {
    /** The name by which callers ask for it. */
    String keyword();

    /**
     * Roughly how many evaluations of one class a solve takes, found without solving. It decides whether a request is
     * refused as too large and whether it counts as heavy.
     */
    double work(OptimizationProblem problem);

    /** A policy within the budget. Once the deadline passes, the best one so far. */
    Solution solve(OptimizationProblem problem, TimeLimit timeLimit);
}
