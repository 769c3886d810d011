package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.Scorer;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.OptimizationProblem;
import java.util.Optional;

/** One of the {@link Baselines} on a two-hop model. */
final class BaselineAlgorithm extends Heuristic {
    @FunctionalInterface
    interface Baseline {
        double[] thresholds(Scorer scorer, double budgetJoules, double tolerance, TimeLimit timeLimit);
    }

    private final Baseline baseline;

    BaselineAlgorithm(String keyword, Baseline baseline, Algorithm bounding) {
        super(keyword, bounding);
        this.baseline = baseline;
    }

    @Override
    Choice choose(OptimizationProblem problem, TimeLimit timeLimit) {
        double[] thresholds =
                baseline.thresholds(problem.model(), problem.budgetJoules(), BudgetSearch.EXACT, timeLimit);
        return new Choice(Policy.of(thresholds), Optional.empty());
    }

    @Override
    double choosingWork(OptimizationProblem problem) {
        DeliveryModel model = problem.model();
        int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(model.classCount());
        double work = 0;
        for (int c = 0; c < model.classCount(); c++) {
            work += halvings + BudgetSearch.TYPICAL_EVALUATIONS + model.curve(c).evaluationWork();
        }
        return work;
    }
}
