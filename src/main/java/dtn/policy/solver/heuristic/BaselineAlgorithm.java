package dtn.policy.solver.heuristic;

import dtn.policy.model.Deadline;
import dtn.policy.model.DeliveryModel;
import dtn.policy.model.Policy;
import dtn.policy.model.Scorer;
import dtn.policy.solver.Algorithm;
import dtn.policy.solver.Problem;
import java.util.Optional;

/** One of the {@link Baselines} on a two-hop model. */
final class BaselineAlgorithm extends Heuristic {
    @FunctionalInterface
    interface Baseline {
        double[] thresholds(Scorer scorer, double budgetJoules, double tolerance, Deadline deadline);
    }

    private final Baseline baseline;

    BaselineAlgorithm(String keyword, Baseline baseline, Algorithm bounding) {
        super(keyword, bounding);
        this.baseline = baseline;
    }

    @Override
    Choice choose(Problem problem, Deadline deadline) {
        double[] thresholds =
                baseline.thresholds(problem.model(), problem.budgetJoules(), BudgetSearch.EXACT, deadline);
        return new Choice(Policy.of(thresholds), Optional.empty());
    }

    @Override
    double choosingWork(Problem problem) {
        DeliveryModel model = problem.model();
        int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(model.classCount());
        double work = 0;
        for (int c = 0; c < model.classCount(); c++) {
            work += halvings + BudgetSearch.TYPICAL_EVALUATIONS + model.curve(c).evaluationWork();
        }
        return work;
    }
}
