package dtn.policy.evaluation.twohop;

import static dtn.policy.numerics.Exponentials.chance;

import dtn.policy.network.ContactRates;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.Exponentials;
import org.hipparchus.util.FastMath;

/**
 * One relay's contacts under the exact model: when it can get a copy, and its chance of delivering it.
 *
 * <p>It is in the source's range at time 0 with probability p, and otherwise comes in at rate a. A copy handed over at
 * time s is delivered with probability g(s) = 1 − (1−p')·exp(−b·min(t, τ−s)).
 */
final class ContactProcess {
    final int nodes;
    final double p;
    final double a;
    final double b;
    final double slotSeconds;

    /** Copies handed over up to this time live for their whole timeout, so g is constant. */
    final double fullLifeUntil;

    /** g(0). */
    final double firstCopyDelivers;

    /** The chance that a relay out of range at time 0 has not come in by {@link #fullLifeUntil}. */
    final double comesLater;

    private final RelayClass relays;
    private final ContactRates rates;
    private final double deadlineSeconds;

    /** −ln(1−p'). */
    private final double hazardAtHandOver;

    /** 1 − {@link #comesLater}, without the cancellation. */
    private final double comesEarly;

    ContactProcess(RelayClass relays, ContactRates rates, double slotSeconds, double deadlineSeconds) {
        this.relays = relays;
        this.rates = rates;
        this.slotSeconds = slotSeconds;
        this.deadlineSeconds = deadlineSeconds;
        nodes = relays.nodes();
        p = rates.inSourceRange();
        a = rates.sourceArrivalsPerSecond();
        b = rates.sinkArrivalsPerSecond();
        fullLifeUntil = Math.max(0, deadlineSeconds - relays.timeoutSeconds());
        hazardAtHandOver = Exponentials.minusLogMiss(rates.inSinkRange());
        firstCopyDelivers = chance(copyHazard(0));
        comesEarly = chance(a * fullLifeUntil);
        comesLater = FastMath.exp(-a * fullLifeUntil);
    }

    ContactProcess withDeadline(double seconds) {
        return new ContactProcess(relays, rates, slotSeconds, seconds);
    }

    /** T, the time at which a threshold stops the source. */
    double seconds(double threshold) {
        return Math.min(threshold * slotSeconds, deadlineSeconds);
    }

    /** −ln(1 − g(s)), the cumulative hazard of meeting the sink. */
    double copyHazard(double handOverSeconds) {
        return hazardAtHandOver + b * Math.min(relays.timeoutSeconds(), deadlineSeconds - handOverSeconds);
    }

    /** The chance of getting a copy by a time up to T, under that threshold. */
    double handedOverBy(double threshold, double seconds) {
        return p * Math.min(1, threshold) + (1 - p) * (seconds == fullLifeUntil ? comesEarly : chance(a * seconds));
    }

    /** The chance of getting a copy by that time and delivering it. */
    double deliversBy(double threshold, double seconds) {
        double early = Math.min(seconds, fullLifeUntil);
        double late = seconds - early;
        double q = handedOverBy(threshold, early) * firstCopyDelivers;
        if (late > 0) {
            // A late copy either meets the sink within that time, or then has the same chance as the last one.
            double last = chance(copyHazard(seconds));
            double both = Exponentials.chanceOfBoth(a * late, b * late);
            q += (1 - p) * comesLater * (last * chance(a * late) + (1 - last) * both);
        }
        return q;
    }

    /** ln of the chance of getting a copy by that time and never delivering it. */
    double logFailsBy(double threshold, double seconds) {
        double early = Math.min(seconds, fullLifeUntil);
        double late = seconds - early;
        double failsEarly = FastMath.log(handedOverBy(threshold, early)) - copyHazard(0);
        double failsLate = -a * early
                - copyHazard(seconds)
                - Math.min(a, b) * late
                + FastMath.log((1 - p) * a * late * Exponentials.meanDecay(Math.abs(a - b) * late));
        return Exponentials.logSum(failsEarly, failsLate);
    }

    /** ln of the chance of having no copy by that time. */
    double logPassedOverBy(double threshold, double seconds) {
        double logNotMet = StrictMath.log1p(-p) - a * seconds;
        if (threshold >= 1 || p == 0) {
            return logNotMet;
        }
        double handedOver = handedOverBy(threshold, seconds);
        return handedOver <= 0.5
                ? StrictMath.log1p(-handedOver)
                : Exponentials.logSum(FastMath.log(p * (1 - threshold)), logNotMet);
    }

    /** ln of the rate at which a relay gets its copy at that time, a time after 0. */
    double logArrivalRate(double seconds) {
        return FastMath.log((1 - p) * a) - a * seconds;
    }

    double expectedCopies(double threshold) {
        return nodes * handedOverBy(threshold, seconds(threshold));
    }

    /**
     * The point of a curve with these copies, whose L grows by {@code startSlope} a slot through the relays in range
     * at time 0, which only the first slot does, and by {@code arrivalSlope} through those that come in.
     */
    CurvePoint point(double threshold, double minusLogMiss, double startSlope, double arrivalSlope, boolean convex) {
        double arrivals = nodes * (1 - p) * a * slotSeconds * FastMath.exp(-a * seconds(threshold));
        return new CurvePoint(
                threshold,
                expectedCopies(threshold),
                arrivals + (threshold <= 1 ? nodes * p : 0),
                arrivals + (threshold < 1 ? nodes * p : 0),
                minusLogMiss,
                arrivalSlope + (threshold <= 1 ? startSlope : 0),
                arrivalSlope + (threshold < 1 ? startSlope : 0),
                convex);
    }

    /** Curves have one kink: at h = 1, where all relays in range at time 0 have been served. */
    double splitNear(double from, double to, double wanted) {
        return p > 0 && from < 1 && 1 < to ? 1 : wanted;
    }
}
