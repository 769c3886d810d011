package dtn.policy.evaluation.twohop;

import static dtn.policy.numerics.Exponentials.chance;
import static dtn.policy.numerics.Exponentials.logSum;

import dtn.policy.numerics.BinomialSums;
import dtn.policy.numerics.Binomials;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.TimeLimit;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * One class under the exact model when the source stops at a threshold or after m copies, whichever is first.
 *
 * <p>Either fewer than m copies go out, or the m-th goes out while copies still live for their whole timeout, or it
 * goes out later. The first two are binomial sums, and the third is a {@link LastCopyIntegral}.
 *
 * <p>Shape. L is concave in m: along any one history the chance that the first m copies fail is log-convex in m, and
 * means keep that. The miss probability is convex in h, as a further copy helps less the more there are. Past the first
 * slot L itself is concave in h, since the relays still waiting only get fewer, given no delivery.
 */
public final class LimitedClass {
    /** Below this L, the delivery probability is summed rather than the miss probability. */
    private static final double SMALL = 0.05;

    private static final int CLOCK_EVERY = 32;

    private final ContactProcess relay;
    private final double threshold;
    private final RelayState atEnd;
    private final double handedEarly;
    private final LastCopyIntegral late;
    private final Map<Series, BinomialSums> underLimit = new HashMap<>();

    private record Series(int nodes, boolean ofMiss) {}

    LimitedClass(ContactProcess relay, double threshold) {
        this.relay = relay;
        this.threshold = threshold;
        double until = relay.seconds(threshold);
        atEnd = RelayState.at(relay, threshold, until);
        handedEarly = relay.handedOverBy(threshold, Math.min(until, relay.fullLifeUntil));
        late = new LastCopyIntegral(relay, threshold);
    }

    /** The limit past which more changes nothing: the source reaches it with a chance below 1e-17. */
    public int usefulLimit() {
        double mean = relay.expectedCopies(threshold);
        return (int) Math.min(relay.nodes, mean + 9 * Math.sqrt(mean) + 20);
    }

    public double expectedCopies(int limit) {
        double handed = relay.handedOverBy(threshold, relay.seconds(threshold));
        if (limit >= usefulLimit()) {
            return relay.nodes * handed;
        }
        return relay.nodes * handed * (1 - Binomials.atLeast(limit, relay.nodes - 1, handed))
                + limit * Binomials.atLeast(limit + 1, relay.nodes, handed);
    }

    /** The class's term of L = −ln(1−F). */
    public double minusLogMiss(int limit) {
        return limit >= usefulLimit()
                ? new ExactCurve(relay).minusLogMiss(threshold)
                : minusLogMiss(relay.nodes, limit);
    }

    /** The same, counting only deliveries in the first {@code seconds}, at most the deadline. */
    public double minusLogMissBy(int limit, double seconds) {
        return new LimitedClass(relay.withDeadline(seconds), threshold).minusLogMiss(limit);
    }

    /** L at this threshold and just before it, for every limit up to {@code most}. Null if time runs out. */
    public @Nullable LimitTable table(int most, TimeLimit timeLimit) {
        double[] values = new double[Math.min(most, usefulLimit()) + 1];
        double[] slopes = new double[values.length];
        for (int limit = 1; limit < values.length; limit++) {
            if (limit % CLOCK_EVERY == 1 && timeLimit.passed()) {
                return null;
            }
            values[limit] = minusLogMiss(limit);
            slopes[limit] = slopeBefore(limit, values[limit]);
        }
        return new LimitTable(threshold, relay.p == 0 ? 0 : 1, values, slopes);
    }

    /** dL/dh: one relay's extra chance of a copy, times what that adds to the copies of the other N−1. */
    private double slopeBefore(int limit, double minusLogMiss) {
        int others = relay.nodes - 1;
        boolean inFirstSlot = relay.p > 0 && threshold <= 1;
        double displaced = inFirstSlot ? minusLogMiss(others, limit - 1) : 0;
        double arrivals = relay.slotSeconds
                * chance(atEnd.hazard())
                * FastMath.exp(atEnd.logRate() + logUnderLimit(others, limit, true) + minusLogMiss);
        if (!inFirstSlot) {
            return relay.nodes * arrivals;
        }
        double without = minusLogMiss(others, limit);
        double gain = relay.copyHazard(0) + displaced - without;
        return relay.nodes
                * (arrivals + (gain > 0 ? relay.p * chance(gain) * FastMath.exp(minusLogMiss - without) : 0));
    }

    private double minusLogMiss(int nodes, int limit) {
        if (limit == 0 || nodes == 0 || relay.copyHazard(0) == 0 || atEnd.logWaiting() == 0) {
            return 0;
        }
        double minusLogMiss = -logChance(nodes, Math.min(nodes, limit), true);
        return minusLogMiss >= SMALL
                ? minusLogMiss
                : Exponentials.minusLogMiss(FastMath.exp(logChance(nodes, Math.min(nodes, limit), false)));
    }

    /** ln of the chance that all copies fail, or that not all do. */
    private double logChance(int nodes, int limit, boolean ofMiss) {
        DoubleUnaryOperator logFactor = logFactor(ofMiss);
        double early = FastMath.log(Binomials.atLeast(limit, nodes, handedEarly))
                + logFactor.applyAsDouble(limit * relay.copyHazard(0));
        return late.addTo(logSum(logUnderLimit(nodes, limit, ofMiss), early), nodes, limit, logFactor);
    }

    /** The part of {@link #logChance} in which fewer copies than the limit go out. */
    private double logUnderLimit(int nodes, int limit, boolean ofMiss) {
        return underLimit
                .computeIfAbsent(new Series(nodes, ofMiss), this::underLimitSums)
                .logSumUpTo(Math.min(nodes, limit - 1));
    }

    private BinomialSums underLimitSums(Series series) {
        int nodes = series.nodes;
        DoubleUnaryOperator logFactor = logFactor(series.ofMiss);
        double logOdds = atEnd.logHanded() - atEnd.logWaiting() - (series.ofMiss ? atEnd.meanHazard() : 0);
        return new BinomialSums(
                nodes,
                series.ofMiss ? 0 : 1,
                (nodes + 1) / (1 + FastMath.exp(-logOdds)),
                n -> atEnd.logExactly(n, nodes) + logFactor.applyAsDouble(n * atEnd.meanHazard()));
    }

    /** From the cumulative hazard of some copies to ln of the chance that they all fail, or that not all do. */
    private static DoubleUnaryOperator logFactor(boolean ofMiss) {
        return ofMiss ? hazard -> -hazard : hazard -> FastMath.log(chance(hazard));
    }
}
