package dtn.policy.learning.rule;

import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/** Logistic regression with a Gaussian prior on the coefficients (ridge), fitted by Newton's method. */
final class LogisticRegression {
    private static final int MAX_ITERATIONS = 20;
    private static final double CLOSE_ENOUGH = 0.02;

    /** Newton's method can overshoot where the chances are near 0 or 1, so no coefficient moves further at once. */
    private static final double MAX_STEP = 1;

    private LogisticRegression() {}

    /** {@code offset} is a known part of the log-odds. {@code successes} of the {@code trials} had the outcome. */
    @SuppressWarnings("ArrayRecordComponent") // Observations are never compared.
    record Observation(double[] features, double offset, double trials, double successes) {}

    /** {@code precisions} are the inverse variances of the prior, all above 0. */
    static double[] fit(List<Observation> observations, double[] prior, double[] precisions) {
        int size = prior.length;
        double[] coefficients = prior.clone();
        double moved = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS && moved > CLOSE_ENOUGH; iteration++) {
            double[] gradient = new double[size];
            double[][] curvature = new double[size][size];
            for (Observation seen : observations) {
                double[] x = seen.features;
                double chance = chance(seen.offset + dot(coefficients, x));
                for (int i = 0; i < size; i++) {
                    if (x[i] != 0) {
                        gradient[i] += (seen.successes - seen.trials * chance) * x[i];
                        double weight = seen.trials * chance * (1 - chance) * x[i];
                        for (int j = 0; j <= i; j++) {
                            curvature[i][j] += weight * x[j];
                        }
                    }
                }
            }
            for (int i = 0; i < size; i++) {
                gradient[i] -= precisions[i] * (coefficients[i] - prior[i]);
                curvature[i][i] += precisions[i];
                for (int j = 0; j < i; j++) {
                    curvature[j][i] = curvature[i][j];
                }
            }
            var step = new LUDecomposition(new Array2DRowRealMatrix(curvature, false))
                    .getSolver()
                    .solve(new ArrayRealVector(gradient, false));
            moved = step.getLInfNorm();
            for (int i = 0; i < size; i++) {
                coefficients[i] += step.getEntry(i) / Math.max(1, moved / MAX_STEP);
            }
        }
        return coefficients;
    }

    static double chance(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    static double dot(double[] coefficients, double[] features) {
        double sum = 0;
        for (int i = 0; i < features.length; i++) {
            sum += coefficients[i] * features[i];
        }
        return sum;
    }
}
