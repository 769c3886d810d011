package dtn.policy.solver.optimal;

import dtn.policy.model.Deadline;
import dtn.policy.model.DeliveryModel;
import dtn.policy.solver.Algorithm;
import dtn.policy.solver.Problem;
import dtn.policy.solver.Solution;
import dtn.policy.solver.search.Found;
import dtn.policy.solver.search.Goal;

/** The global optimum over threshold vectors, with a proven upper bound. */
public final class OptimalAlgorithm implements Algorithm {
    /** Typical evaluations of each class in one solve. */
    private static final int EVALUATIONS_PER_CLASS = 20;

    @Override
    public String keyword() {
        return "optimal";
    }

    /** Tables for every class, and fractional thresholds for the one class that is costliest to evaluate. */
    @Override
    public double work(Problem problem) {
        DeliveryModel model = problem.model();
        double work = 0;
        double costliest = 0;
        for (int c = 0; c < model.classCount(); c++) {
            work += EVALUATIONS_PER_CLASS + 2 * model.curve(c).tableWork();
            costliest = Math.max(costliest, model.curve(c).evaluationWork());
        }
        return work + EVALUATIONS_PER_CLASS * costliest;
    }

    @Override
    public Solution solve(Problem problem, Deadline deadline) {
        Found found = new ThresholdSearch(problem.model())
                .run(new Goal.Budget(problem.budgetJoules()), problem.tolerance(), deadline);
        return found.asSolution(problem.model().directMinusLogMiss());
    }
}
