package dtn.policy.evaluation.twohop;

import dtn.policy.numerics.Exponentials;
import org.hipparchus.util.FastMath;

/**
 * A dominance rule for two classes of one size on one radio, under the exact model.
 *
 * <p>Suppose one collects copies at least as fast and at no higher cost, and its next copy is worth at least as much at
 * any equal number of copies. If the worse class had more copies, the two could swap numbers: transmission and
 * signaling cost no more, and L does not fall. So some best policy gives the better class at least as many copies. That
 * spares a search from trying every subset of many similar classes.
 */
final class Dominance {
    /** Geometry gives all classes on a radio the same p, but for rounding. */
    private static final double SAME = 1e-14;

    /** Thresholds with equal copies are widened by this share, which outweighs their rounding error. */
    private static final double WIDENING = 1e-9;

    private static final int MAX_NEWTON_STEPS = 60;

    private Dominance() {}

    /** Whether the first is the better. Never true both ways, nor round a circle, as it follows a strict order. */
    static boolean dominates(ContactProcess better, ContactProcess worse) {
        boolean ahead = better.a > worse.a || (better.a == worse.a && better.copyHazard(0) > worse.copyHazard(0));
        // A larger p speeds up the first slot only if arrivals are slower than the start's own share, min(1, h).
        boolean collectsFaster = Math.abs(better.p - worse.p) <= SAME * worse.p
                || (better.p > worse.p && worse.a * worse.slotSeconds <= 1);
        if (!ahead || !collectsFaster || worse.a == 0) {
            return false;
        }
        // Hazard is piecewise linear in time, so its corners decide. Within its first slot the worse class still gains
        // copies at time 0, while the better may be past them.
        double end = better.seconds(Double.POSITIVE_INFINITY);
        return hasMoreHazard(better, worse.p > 0 ? better.seconds(1) : 0, worse, 0)
                && hasMoreHazard(better, better.fullLifeUntil, worse, better.fullLifeUntil)
                && hasMoreHazard(better, worse.fullLifeUntil, worse, worse.fullLifeUntil)
                && hasMoreHazard(better, end, worse, end);
    }

    private static boolean hasMoreHazard(
            ContactProcess better, double seconds, ContactProcess worse, double worseSeconds) {
        return better.copyHazard(seconds) >= (1 - SAME) * worse.copyHazard(worseSeconds);
    }

    /** A threshold just below, or just above, the one at which {@code to} has the copies that {@code from} has. */
    static double sameCopies(ContactProcess from, double threshold, ContactProcess to, boolean below) {
        double widening = below ? 1 - WIDENING : 1 + WIDENING;
        double seconds = from.seconds(threshold);
        double share = from.handedOverBy(threshold, seconds);
        if (share >= 0.999 && threshold < 1) {
            return below ? 0 : Double.POSITIVE_INFINITY;
        }
        double minusLogMissed = threshold >= 1
                ? Exponentials.minusLogMiss(from.p) + from.a * seconds
                : Exponentials.minusLogMiss(share);
        double pastStart = (minusLogMissed * widening - Exponentials.minusLogMiss(to.p)) / (to.a * to.slotSeconds);
        if (pastStart >= 1 || to.p == 0) {
            return pastStart;
        }
        return share >= 0.999 ? (below ? 0 : 1) : inFirstSlot(to, share * widening);
    }

    /** Copies are concave in h, so Newton's steps rise to the root without passing it. */
    private static double inFirstSlot(ContactProcess relay, double share) {
        double perSlot = relay.a * relay.slotSeconds;
        double h = 0;
        for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
            double slope = relay.p + (1 - relay.p) * perSlot * FastMath.exp(-perSlot * h);
            double next = Math.min(1, h + (share - relay.handedOverBy(h, h * relay.slotSeconds)) / slope);
            if (next <= h * (1 + 1e-14)) {
                break;
            }
            h = next;
        }
        return h;
    }
}
