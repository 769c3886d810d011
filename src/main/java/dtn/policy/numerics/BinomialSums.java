package dtn.policy.numerics;

import java.util.function.IntToDoubleFunction;
import org.hipparchus.util.FastMath;

/**
 * Partial sums of C(nodes, n)·e^logTerm(n), in logarithms. The terms must be log-concave, so that those far from the
 * largest can be left out. The sum that follows the last one asked for costs a single term.
 */
public final class BinomialSums {
    private static final double LOG_NEGLIGIBLE = -40;

    private final int nodes;
    private final int first;
    private final double peak;
    private final IntToDoubleFunction logTerm;
    private int knownUpTo;
    private double known = Double.NEGATIVE_INFINITY;

    /** Sums from n = {@code first}, of terms that are largest near {@code peak}. */
    public BinomialSums(int nodes, int first, double peak, IntToDoubleFunction logTerm) {
        this.nodes = nodes;
        this.first = first;
        this.peak = peak;
        this.logTerm = logTerm;
        knownUpTo = first - 1;
    }

    public double logSumUpTo(int last) {
        if (last < first) {
            return Double.NEGATIVE_INFINITY;
        }
        if (last == knownUpTo + 1) {
            known = Exponentials.logSum(known, Binomials.logWays(nodes, last) + logTerm.applyAsDouble(last));
        } else if (last != knownUpTo) {
            known = outwardsFromPeak(last);
        }
        knownUpTo = last;
        return known;
    }

    private double outwardsFromPeak(int last) {
        int start = (int) Math.max(first, Math.min(last, peak));
        double startWays = Binomials.logWays(nodes, start);
        double largest = startWays + logTerm.applyAsDouble(start);
        double scaled = 1;
        for (int step = -1; step <= 1; step += 2) {
            double ways = startWays;
            for (int n = start + step; n >= first && n <= last; n += step) {
                ways += FastMath.log(step > 0 ? (nodes - n + 1.0) / n : (n + 1.0) / (nodes - n));
                double term = ways + logTerm.applyAsDouble(n);
                if (!(term > largest + LOG_NEGLIGIBLE)) {
                    break;
                }
                scaled = term > largest
                        ? scaled * FastMath.exp(largest - term) + 1
                        : scaled + FastMath.exp(term - largest);
                largest = Math.max(largest, term);
            }
        }
        return largest + FastMath.log(scaled);
    }
}
