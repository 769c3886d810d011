package dtn.policy.optimization.threshold;

import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import java.util.OptionalDouble;

/** The optimum of the mean-field objective, in which carriers are replaced by their mean, scored under the real one. */
public final class FluidAlgorithm implements Algorithm {
    private final Algorithm optimal = new OptimalAlgorithm();

    @Override
    public double work(OptimizationProblem problem) {
        return optimal.work(problem);
    }

    @Override
    public Solution solve(OptimizationProblem problem, TimeLimit timeLimit) {
        Solution fluid = optimal.solve(problem.withScorer(problem.model().meanField()), timeLimit);
        double scored = problem.model().minusLogMiss(fluid.policy().thresholds());
        return new Solution(fluid.policy(), scored, OptionalDouble.empty(), fluid.timedOut());
    }
}
