package dtn.policy.optimization;

import dtn.policy.evaluation.Scorer;
import dtn.policy.evaluation.twohop.DeliveryModel;

/**
 * Deliver as surely as a budget allows.
 *
 * @param resolution 1/ε, the steps in a slot for algorithms that work on a grid
 * @param tolerance the relative gap on L = −ln(1−F) at which a proof of optimality may stop
 */
public record OptimizationProblem(Scorer scorer, double budgetJoules, int resolution, double tolerance) {
    public static final int DEFAULT_RESOLUTION = 5;
    public static final double DEFAULT_TOLERANCE = 1e-6;

    public OptimizationProblem(Scorer scorer, double budgetJoules) {
        this(scorer, budgetJoules, DEFAULT_RESOLUTION, DEFAULT_TOLERANCE);
    }

    public OptimizationProblem withBudget(double joules) {
        return new OptimizationProblem(scorer, joules, resolution, tolerance);
    }

    public OptimizationProblem withScorer(Scorer other) {
        return new OptimizationProblem(other, budgetJoules, resolution, tolerance);
    }

    /** The scorer as a closed form, for an algorithm that {@linkplain Algorithm#needsClosedForm needs one}. */
    public DeliveryModel model() {
        return (DeliveryModel) scorer;
    }
}
