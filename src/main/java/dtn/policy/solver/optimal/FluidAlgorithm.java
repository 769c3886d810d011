package dtn.policy.solver.optimal;

import dtn.policy.model.Deadline;
import dtn.policy.solver.Algorithm;
import dtn.policy.solver.Problem;
import dtn.policy.solver.Solution;

/** The optimum of the mean-field objective, in which carriers are replaced by their mean, scored under the real one. */
public final class FluidAlgorithm implements Algorithm {
    private final Algorithm optimal = new OptimalAlgorithm();

    @Override
    public String keyword() {
        return "fluid";
    }

    @Override
    public double work(Problem problem) {
        return 2 * optimal.work(problem);
    }

    @Override
    public Solution solve(Problem problem, Deadline deadline) {
        Problem meanField = new Problem(
                problem.model().meanField(), problem.budgetJoules(), problem.resolution(), problem.tolerance());
        Solution fluid = optimal.solve(meanField, deadline);
        Solution best = optimal.solve(problem, deadline);
        double scored = problem.model().minusLogMiss(fluid.policy().thresholds());
        return new Solution(
                fluid.policy(), scored, Math.max(scored, best.upperBound()), fluid.timedOut() || best.timedOut());
    }
}
