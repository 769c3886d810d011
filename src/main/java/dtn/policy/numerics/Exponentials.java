package dtn.policy.numerics;

import org.hipparchus.util.FastMath;

/**
 * Functions of exponential waiting times that keep their relative accuracy near 0 and 1.
 *
 * <p>The models use {@link StrictMath} for expm1 and log1p, and Hipparchus's {@code FastMath} for the rest. Unlike
 * {@link Math}, both give every replica the same bits.
 */
public final class Exponentials {
    private static final double SERIES_BELOW = 0.125;
    private static final int SERIES_TERMS = 11;

    private Exponentials() {}

    /** 1 − e^(−x): the chance of an event whose expected count is x, and the delivery probability for L = x. */
    public static double chance(double expectedCount) {
        return 0.0 - StrictMath.expm1(-expectedCount);
    }

    /** −ln(1−p), the inverse of {@link #chance}. */
    public static double minusLogMiss(double probability) {
        return 0.0 - StrictMath.log1p(-probability);
    }

    /** (1 − e^(−x))/x, the mean of e^(−s) over [0, x]. */
    public static double meanDecay(double x) {
        return x == 0 ? 1 : chance(x) / x;
    }

    /** The mean of {@link #chance} over [0, x]. */
    public static double meanChance(double x) {
        return x < 1e-3 ? x / 2 * (1 - x / 3 * (1 - x / 4 * (1 - x / 5))) : 1 - meanDecay(x);
    }

    /** The chance that two waits in a row, of rates x and y, end within time 1. Relative error below 1e-14. */
    public static double chanceOfBoth(double x, double y) {
        double slow = Math.min(x, y);
        double fast = Math.max(x, y);
        if (fast >= SERIES_BELOW) {
            return chance(slow) - slow * FastMath.exp(-slow) * meanDecay(fast - slow);
        }
        // xy·Σ (−1)ⁿ·(xⁿ + xⁿ⁻¹y + … + yⁿ)/(n+2)!
        double sum = 0;
        double powers = 1;
        double slowPower = 1;
        double coefficient = 0.5;
        for (int n = 0; n < SERIES_TERMS; n++) {
            sum += coefficient * powers;
            slowPower *= slow;
            powers = powers * fast + slowPower;
            coefficient /= -(n + 3);
        }
        return slow * fast * sum;
    }

    /** ln(eˣ + eʸ), where either may be −∞. */
    public static double logSum(double x, double y) {
        double larger = Math.max(x, y);
        return larger == Double.NEGATIVE_INFINITY
                ? larger
                : larger + StrictMath.log1p(FastMath.exp(Math.min(x, y) - larger));
    }
}
