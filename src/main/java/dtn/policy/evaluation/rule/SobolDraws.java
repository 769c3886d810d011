package dtn.policy.evaluation.rule;

import dtn.policy.numerics.CommonRandomNumbers;
import java.util.Arrays;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.util.FastMath;

/**
 * Randomised quasi-Monte Carlo: the draws of the i-th run are the coordinates of the i-th Sobol' point, under a random
 * digital shift (see L'Ecuyer and Lemieux, 2002). Each run on its own is exactly random, so means are unbiased. Together
 * the runs cover the first draws evenly, which cuts the error severalfold when a packet has few copies.
 *
 * <p>Call {@link #startRun} before each run. Waits and choices have coordinates of their own, so that the n-th wait is
 * the same coordinate in every run. Draws past the table are pseudo-random.
 */
final class SobolDraws {
    static final int MAX_RUNS = 1024;

    private static final int DIMENSIONS = 48;
    private static final int[][] POINTS = points();

    private final long seed;
    private final int[] shift = new int[DIMENSIONS];
    private final CommonRandomNumbers random = new CommonRandomNumbers();
    private int[] point = POINTS[0];
    private int nextWait;
    private int nextChoice;

    SobolDraws(long seed) {
        this.seed = seed;
        random.restart(CommonRandomNumbers.key(seed, -1));
        Arrays.setAll(shift, dimension -> random.nextInt());
    }

    void startRun(int run) {
        point = POINTS[run];
        nextWait = 0;
        nextChoice = 1;
        random.restart(CommonRandomNumbers.key(seed, run));
    }

    /** Exponential, of mean 1. */
    double nextWait() {
        nextWait += 2;
        return -FastMath.log(uniform(nextWait - 2));
    }

    /** Uniform, above 0 and below 1. */
    double nextChoice() {
        nextChoice += 2;
        return uniform(nextChoice - 2);
    }

    private double uniform(int dimension) {
        int bits = dimension < DIMENSIONS ? point[dimension] ^ shift[dimension] : random.nextInt();
        return ((double) Integer.toUnsignedLong(bits) + 0.5) * 0x1p-32;
    }

    private static int[][] points() {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(DIMENSIONS);
        int[][] points = new int[MAX_RUNS][];
        Arrays.setAll(
                points,
                run -> Arrays.stream(sequence.nextVector())
                        .mapToInt(x -> (int) (long) (x * 0x1p32))
                        .toArray());
        return points;
    }
}
