package dtn.policy.model;

import static dtn.policy.model.Exponentials.chance;
import static dtn.policy.model.Exponentials.logSum;

import org.hipparchus.util.FastMath;

/**
 * One class under the exact model, in closed form. With T = hΔ:
 *
 * <pre>
 * g(s) = 1 − (1−p')·exp(−b·min(t, τ−s))                 a copy handed over at time s is delivered
 * x(h) = p·min(1,h) + (1−p)(1 − e^(−aT))                a given relay gets a copy
 * q(h) = p·min(1,h)·g(0) + (1−p)·∫₀ᵀ a·e^(−as)·g(s) ds   a given relay delivers
 * L(h) = −N·ln(1 − q)
 * </pre>
 *
 * Both q and 1−q are sums of non-negative terms, and L comes from the smaller of them. 1−q is summed in logarithms,
 * since it underflows when aτ and bt are in the thousands.
 */
final class ExactCurve implements ClassCurve {
    private final RelayClass relays;
    private final ContactRates rates;
    private final double slotSeconds;
    private final double deadlineSeconds;
    private final double p;
    private final double a;
    private final double b;

    /** Copies handed over up to this time live for their whole timeout, so g is constant. */
    private final double fullLifeUntil;

    /** −ln(1−p'). */
    private final double sinkHeadStart;

    ExactCurve(RelayClass relays, ContactRates rates, double slotSeconds, double deadlineSeconds) {
        this.relays = relays;
        this.rates = rates;
        this.slotSeconds = slotSeconds;
        this.deadlineSeconds = deadlineSeconds;
        p = rates.inSourceRange();
        a = rates.sourceArrivalsPerSecond();
        b = rates.sinkArrivalsPerSecond();
        fullLifeUntil = Math.max(0, deadlineSeconds - relays.timeoutSeconds());
        sinkHeadStart = Exponentials.minusLogMiss(rates.inSinkRange());
    }

    @Override
    public double expectedCopies(double threshold) {
        return relays.nodes() * (p * Math.min(1, threshold) + (1 - p) * chance(a * seconds(threshold)));
    }

    @Override
    public double minusLogMiss(double threshold) {
        double atStart = Math.min(1, threshold);
        double until = seconds(threshold);
        double q = delivers(atStart, until);
        return relays.nodes() * (q <= 0.5 ? Exponentials.minusLogMiss(q) : -logFails(atStart, until));
    }

    @Override
    public double minusLogMissBy(double threshold, double seconds) {
        return new ExactCurve(relays, rates, slotSeconds, seconds).minusLogMiss(threshold);
    }

    private double seconds(double threshold) {
        return Math.min(threshold * slotSeconds, deadlineSeconds);
    }

    /** −ln(1 − g(s)). */
    private double copyWorth(double handOverSeconds) {
        return sinkHeadStart + b * Math.min(relays.timeoutSeconds(), deadlineSeconds - handOverSeconds);
    }

    private double delivers(double atStart, double until) {
        double early = Math.min(until, fullLifeUntil);
        double q = (p * atStart + (1 - p) * chance(a * early)) * chance(copyWorth(0));
        double late = until - early;
        if (late > 0) {
            // A late copy either meets the sink before T, or has the same chance g(T) as the last one.
            double last = chance(copyWorth(until));
            double both = Exponentials.chanceOfBoth(a * late, b * late);
            q += (1 - p) * FastMath.exp(-a * early) * (last * chance(a * late) + (1 - last) * both);
        }
        return q;
    }

    private double logFails(double atStart, double until) {
        double early = Math.min(until, fullLifeUntil);
        double late = until - early;
        double logAway = FastMath.log1p(-p);
        double passedOver = logSum(FastMath.log(p * (1 - atStart)), logAway - a * until);
        double failsEarly = FastMath.log(p * atStart + (1 - p) * chance(a * early)) - copyWorth(0);
        double failsLate = logAway
                - a * early
                - copyWorth(until)
                - Math.min(a, b) * late
                + FastMath.log(a * late * Exponentials.meanDecay(Math.abs(a - b) * late));
        return logSum(passedOver, logSum(failsEarly, failsLate));
    }
}
