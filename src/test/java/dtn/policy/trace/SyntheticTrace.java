package dtn.policy.trace;

import java.util.Random;

/**
 * Made-up contacts with the faults of real ones. Each pair meets in Poisson bursts.
 *
 * @param burstsPerHour of an average pair, at the busy time of day
 * @param burstSize the mean number of contacts in a burst
 * @param unevenness the standard deviation of the logarithm of a node's, and of a pair's, appetite for contacts
 * @param nights whether nodes rest for half of each day, each on a shift of its own
 */
public record SyntheticTrace(
        int nodes, double days, double burstsPerHour, double burstSize, double unevenness, boolean nights) {
    public static final double MEAN_CONTACT_SECONDS = 30;

    private static final double DAY = 86_400;
    private static final double MEAN_PAUSE_SECONDS = 90;

    public static final SyntheticTrace POISSON = new SyntheticTrace(30, 6, 0.1, 1, 0, false);
    public static final SyntheticTrace BURSTY = new SyntheticTrace(30, 6, 0.1, 6, 0, false);
    public static final SyntheticTrace UNEVEN = new SyntheticTrace(30, 6, 0.1, 1, 1, false);
    public static final SyntheticTrace DAY_AND_NIGHT = new SyntheticTrace(30, 6, 0.2, 1, 0, true);
    public static final SyntheticTrace ALL_THREE = new SyntheticTrace(30, 6, 0.2, 6, 1, true);

    public Trace generate(long seed) {
        Random random = new Random(seed);
        double[] appetite = new double[nodes];
        double[] wakesAt = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            appetite[node] = logNormal(random, unevenness / 2);
            wakesAt[node] = 4 * 3600 * random.nextDouble();
        }
        StringBuilder csv = new StringBuilder("a,b,start_ms,end_ms\n");
        for (int a = 0; a < nodes; a++) {
            for (int b = a + 1; b < nodes; b++) {
                double meanGap = 3600 / (burstsPerHour * appetite[a] * appetite[b] * logNormal(random, unevenness));
                for (double t = wait(random, meanGap); t < days * DAY; t += wait(random, meanGap)) {
                    if (isAwake(t - wakesAt[a]) && isAwake(t - wakesAt[b])) {
                        addBurst(csv, a + "," + b + ",", t, random);
                    }
                }
            }
        }
        return Traces.read(csv.toString()).trace();
    }

    private void addBurst(StringBuilder csv, String pair, double from, Random random) {
        double start = from;
        do {
            double end = start + wait(random, MEAN_CONTACT_SECONDS);
            csv.append(pair + Math.round(1000 * start) + "," + Math.round(1000 * end) + "\n");
            start = end + wait(random, MEAN_PAUSE_SECONDS);
        } while (random.nextDouble() > 1 / burstSize);
    }

    private boolean isAwake(double sinceWaking) {
        return !nights || (sinceWaking + DAY) % DAY < DAY / 2;
    }

    private static double logNormal(Random random, double sigma) {
        return StrictMath.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
    }

    private static double wait(Random random, double meanSeconds) {
        return -meanSeconds * StrictMath.log(1 - random.nextDouble());
    }
}
