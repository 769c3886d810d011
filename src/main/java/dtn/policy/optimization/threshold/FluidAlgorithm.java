package dtn.policy.optimization.threshold;

import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;

/** The optimum of the mean-field objective, in which carriers are replaced by their mean, scored under the real one. */
public final class FluidAlgorithm implements Algorithm {
    private final Algorithm optimal = new OptimalAlgorithm();

    @Override
    public String keyword() {
        return "fluid";
    }

    @Override
    public double work(OptimizationProblem problem) {
        return 2 * optimal.work(problem);
    }

    @Override
    public Solution solve(OptimizationProblem problem, TimeLimit timeLimit) {
        OptimizationProblem meanField = new OptimizationProblem(
                problem.model().meanField(), problem.budgetJoules(), problem.resolution(), problem.tolerance());
        Solution fluid = optimal.solve(meanField, timeLimit);
        Solution best = optimal.solve(problem, timeLimit);
        double scored = problem.model().minusLogMiss(fluid.policy().thresholds());
        return new Solution(
                fluid.policy(), scored, Math.max(scored, best.upperBound()), fluid.timedOut() || best.timedOut());
    }
}
