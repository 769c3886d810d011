package dtn.policy.solver;

import dtn.policy.model.DeliveryModel;

/**
 * Deliver as surely as a budget allows.
 *
 * @param resolution 1/ε, the steps in a slot for algorithms that work on a grid
 * @param tolerance the relative gap on L = −ln(1−F) at which a proof of optimality may stop
 */
public record Problem(DeliveryModel model, double budgetJoules, int resolution, double tolerance) {
    public static final int DEFAULT_RESOLUTION = 5;
    public static final double DEFAULT_TOLERANCE = 1e-6;

    public Problem(DeliveryModel model, double budgetJoules) {
        this(model, budgetJoules, DEFAULT_RESOLUTION, DEFAULT_TOLERANCE);
    }

    public Problem withBudget(double joules) {
        return new Problem(model, joules, resolution, tolerance);
    }
}
