package dtn.policy.optimization.branchbound;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.exception.MathIllegalStateException;

/** Finds the scale at which a growing policy meets a goal's constraint, by Brent's method and on the feasible side. */
public final class ConstraintBoundary {
    /** An admitted excess this small is on the boundary. */
    private static final double CLOSE = 2e-14;

    private static final int MAX_EVALUATIONS = 200;

    private final Goal goal;
    private final DoubleUnaryOperator excessAt;
    private double nearest = Double.NaN;
    private double nearestDistance = Double.POSITIVE_INFINITY;

    private ConstraintBoundary(Goal goal, DoubleUnaryOperator excessAt) {
        this.goal = goal;
        this.excessAt = excessAt;
    }

    /** Whether an excess is admitted and leaves nothing worth using. */
    public static boolean reached(Goal goal, double excess) {
        return goal.admits(excess) && Math.abs(excess) <= CLOSE;
    }

    /**
     * The admitted scale in [0, largest] nearest to the boundary, or the end towards the boundary if that lies outside.
     *
     * @param excessAt the excess at a scale, never falling; the boundary is expected near 1
     */
    public static double scale(Goal goal, DoubleUnaryOperator excessAt, double largest) {
        return new ConstraintBoundary(goal, excessAt).find(largest);
    }

    private double find(double largest) {
        double start = Math.min(1, largest);
        double atStart = residual(start);
        if (atStart == 0) {
            return start;
        }
        double end = atStart > 0 ? 0 : largest;
        double atEnd = residual(end);
        if (atEnd == 0 || (atEnd > 0) == (atStart > 0)) {
            return end;
        }
        try {
            new BracketingNthOrderBrentSolver(1e-15, Double.MIN_NORMAL, 0, 3)
                    .solve(
                            MAX_EVALUATIONS,
                            scale -> scale == start ? atStart : scale == end ? atEnd : residual(scale),
                            Math.min(start, end),
                            Math.max(start, end),
                            start + (end - start) * Math.max(1e-9, Math.min(0.999, atStart / (atStart - atEnd))),
                            AllowedSolution.ANY_SIDE);
        } catch (MathIllegalStateException tooManyEvaluations) {
            return nearest;
        }
        return nearest;
    }

    /** The excess, shifted so that its zero is the middle of the admitted strip, and exactly 0 within that strip. */
    private double residual(double scale) {
        double excess = excessAt.applyAsDouble(scale);
        if (goal.admits(excess) && Math.abs(excess) <= nearestDistance) {
            nearest = scale;
            nearestDistance = Math.abs(excess);
        }
        return reached(goal, excess) ? 0 : excess - goal.inward() * CLOSE / 2;
    }
}
