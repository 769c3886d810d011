package dtn.policy.evaluation.twohop.risk;

import java.util.Arrays;
import org.hipparchus.special.Erf;

/**
 * A distribution of energy in bins, each with a mass, a mean and a variance. They are exact points while there are few.
 * Past a given number, neighbours merge by moment matching: the merged bin keeps their mean and variance.
 */
final class BinnedDistribution {
    private static final double NEGLIGIBLE_MASS = 1e-10;

    private final double[] masses;
    private final double[] means;
    private final double[] variances;
    private int size;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    private BinnedDistribution(int capacity) {
        masses = new double[capacity];
        means = new double[capacity];
        variances = new double[capacity];
    }

    static BinnedDistribution single(double meanJoules, double variance) {
        BinnedDistribution distribution = new BinnedDistribution(1);
        distribution.append(1, meanJoules, variance);
        return distribution;
    }

    static BinnedDistribution of(CountDistribution copies, double joulesPerCopy) {
        BinnedDistribution distribution = new BinnedDistribution(copies.masses.length);
        for (int i = 0; i < copies.masses.length; i++) {
            distribution.append(copies.masses[i], (copies.least + i) * joulesPerCopy, 0);
        }
        return distribution;
    }

    int size() {
        return size;
    }

    double largestMass() {
        return Arrays.stream(masses, 0, size).max().orElse(0);
    }

    /** The sum of this energy and an independent one, in at most {@code capacity} bins. */
    BinnedDistribution plus(BinnedDistribution other, int capacity) {
        if ((long) size * other.size <= capacity) {
            BinnedDistribution sum = new BinnedDistribution(size * other.size);
            for (int j = 0; j < other.size; j++) {
                for (int i = 0; i < size; i++) {
                    sum.append(
                            masses[i] * other.masses[j], means[i] + other.means[j], variances[i] + other.variances[j]);
                }
            }
            return sum;
        }
        double from = lowest + other.lowest;
        double width = Math.max(Double.MIN_NORMAL, (highest + other.highest - from) / (capacity - 1));
        // Per bin: mass, and the first two moments about the bin's start in units of its width.
        double[] bins = new double[3 * capacity];
        double perWidth = 1 / width;
        for (int j = 0; j < other.size; j++) {
            for (int i = 0; i < size; i++) {
                double position = (means[i] + other.means[j] - from) * perWidth;
                int bin = Math.min(capacity - 1, (int) position);
                double offset = position - bin;
                double mass = masses[i] * other.masses[j];
                bins[3 * bin] += mass;
                bins[3 * bin + 1] += mass * offset;
                bins[3 * bin + 2] +=
                        mass * (offset * offset + (variances[i] + other.variances[j]) * perWidth * perWidth);
            }
        }
        BinnedDistribution sum = new BinnedDistribution(capacity);
        for (int bin = 0; bin < capacity; bin++) {
            double mass = bins[3 * bin];
            if (mass > 0) {
                double offset = bins[3 * bin + 1] / mass;
                double spread = bins[3 * bin + 2] / mass - offset * offset;
                // A spread this small is the rounding error of one point.
                sum.append(mass, from + (bin + offset) * width, spread > 1e-12 ? spread * width * width : 0);
            }
        }
        return sum;
    }

    /** The chance that this energy and an independent one together exceed a limit. A bin counts as normal. */
    double chanceAbove(double limitJoules, BinnedDistribution other) {
        double chance = 0;
        for (int j = 0; j < other.size; j++) {
            double given = 0;
            for (int i = 0; i < size; i++) {
                double over = means[i] + other.means[j] - limitJoules;
                double variance = variances[i] + other.variances[j];
                if (over * over < 25 * variance) {
                    given += masses[i] * Erf.erfc(-over / Math.sqrt(2 * variance)) / 2;
                } else if (over > 0) {
                    given += masses[i];
                }
            }
            chance += given * other.masses[j];
        }
        return Math.min(1, chance);
    }

    private void append(double mass, double mean, double variance) {
        if (mass >= NEGLIGIBLE_MASS) {
            masses[size] = mass;
            means[size] = mean;
            variances[size++] = variance;
            lowest = Math.min(lowest, mean);
            highest = Math.max(highest, mean);
        }
    }
}
