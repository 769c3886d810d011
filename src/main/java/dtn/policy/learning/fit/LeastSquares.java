package dtn.policy.learning.fit;

import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** Levenberg-Marquardt with forward differences, for a few parameters of order 1. */
final class LeastSquares {
    private static final double STEP = 1e-6;
    private static final int MAX_ITERATIONS = 30;
    private static final LevenbergMarquardtOptimizer OPTIMIZER =
            new LevenbergMarquardtOptimizer().withInitialStepBoundFactor(0.5).withCostRelativeTolerance(1e-5);

    private LeastSquares() {}

    /** A point at which the sum of the squared residuals is locally least, and never more than at the start. */
    static double[] minimize(UnaryOperator<double[]> residuals, double[] start) {
        try {
            return OPTIMIZER
                    .optimize(new LeastSquaresBuilder()
                            .model(point -> withSlopes(residuals, point.toArray()))
                            .target(new double[residuals.apply(start).length])
                            .start(start)
                            .checker((iteration, previous, current) -> iteration >= MAX_ITERATIONS)
                            .maxIterations(2 * MAX_ITERATIONS)
                            .maxEvaluations(10 * MAX_ITERATIONS)
                            .build())
                    .getPoint()
                    .toArray();
        } catch (MathIllegalStateException e) {
            // No step helped. The check by replay shows how good the start is.
            return start;
        }
    }

    private static Pair<RealVector, RealMatrix> withSlopes(UnaryOperator<double[]> residuals, double[] point) {
        RealVector values = new ArrayRealVector(residuals.apply(point), false);
        RealMatrix slopes = new Array2DRowRealMatrix(values.getDimension(), point.length);
        for (int i = 0; i < point.length; i++) {
            double[] moved = point.clone();
            moved[i] += STEP;
            slopes.setColumnVector(
                    i,
                    new ArrayRealVector(residuals.apply(moved), false)
                            .subtract(values)
                            .mapDivideToSelf(STEP));
        }
        return new Pair<>(values, slopes);
    }
}
