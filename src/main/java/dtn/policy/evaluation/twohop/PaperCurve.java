package dtn.policy.evaluation.twohop;

import static dtn.policy.numerics.Exponentials.chance;

import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.RunningSums;
import org.hipparchus.util.FastMath;

/**
 * One class under Eqs. (3) to (5): L(h) = N·Σ f(S_k) over the slots k, where S_k is the forwarding done in slots k−t to
 * k and f is the {@link SlotHazard}.
 *
 * <p>S_k rises by one a slot, stays level, and falls again once copies time out. Running sums of f make a whole
 * threshold O(1). A fractional one costs one term for each falling slot.
 *
 * <p>Shape. Inside a slot L is concave in h and convex in copies, as f is. Its slope can jump up at whole thresholds,
 * but the slope just after one, and the slope just before one, both fall from slot to slot.
 */
final class PaperCurve implements ClassCurve {
    private final Network network;
    private final int nodes;
    private final int slots;

    /** The slots in which a copy counts: the one it is handed over in and t more. */
    private final int window;

    private final double sourcePerSlot;
    private final SlotHazard hazard;
    private final RunningSums hazards;
    private final RunningSums slopes;

    PaperCurve(Network network, RelayClass relays, double sourcePerSlot, SlotHazard hazard) {
        this.network = network;
        this.sourcePerSlot = sourcePerSlot;
        this.hazard = hazard;
        nodes = relays.nodes();
        slots = (int) network.deadlineSlots();
        window = 1 + (int) network.slotsIn(Math.min(relays.timeoutSeconds(), network.deadlineSeconds()));
        hazards = new RunningSums(hazard::at);
        slopes = new RunningSums(hazard::slopeAt);
    }

    @Override
    public double expectedCopies(double threshold) {
        return nodes * chance(sourcePerSlot * threshold);
    }

    @Override
    public double minusLogMiss(double threshold) {
        return overSlots(threshold, slots);
    }

    @Override
    public double minusLogMissBy(double threshold, double seconds) {
        return overSlots(threshold, (int) network.slotsIn(seconds));
    }

    @Override
    public double evaluationWork() {
        return 1 + Math.max(0, Math.min(window, slots - window));
    }

    @Override
    public double tableWork() {
        return Math.min(window, slots);
    }

    @Override
    public CurvePoint pointAt(double threshold) {
        int whole = (int) threshold;
        double after = slope(whole, threshold - whole);
        double before = threshold == whole && whole > 0 ? slope(whole - 1, 1) : after;
        double copySlope = nodes * sourcePerSlot * FastMath.exp(-sourcePerSlot * threshold);
        return new CurvePoint(
                threshold,
                expectedCopies(threshold),
                copySlope,
                copySlope,
                minusLogMiss(threshold),
                before,
                after,
                true);
    }

    @Override
    public Corner cornerBetween(CurvePoint left, CurvePoint right, boolean copiesCostMore) {
        int firstWhole = (int) left.threshold() + 1;
        int lastWhole = (int) Math.ceil(right.threshold()) - 1;
        if (firstWhole <= lastWhole) {
            return Corner.underLines(
                    left,
                    Math.max(left.slopeAfter(), slope(firstWhole, 0)),
                    right,
                    Math.min(right.slopeBefore(), slope(lastWhole - 1, 1)));
        }
        return copiesCostMore && Corner.copiesGrow(left, right)
                ? Corner.onChord(left, right)
                : Corner.underLines(left, left.slopeAfter(), right, right.slopeBefore());
    }

    @Override
    public double splitNear(double from, double to, double wanted) {
        double firstWhole = Math.floor(from) + 1;
        double lastWhole = Math.ceil(to) - 1;
        return firstWhole <= lastWhole ? Math.max(firstWhole, Math.min(lastWhole, Math.rint(wanted))) : wanted;
    }

    @Override
    public double branchNear(double from, double to, double wanted) {
        return splitNear(from, to, wanted);
    }

    private double overSlots(double threshold, int count) {
        double h = Math.min(threshold, count);
        int whole = (int) h;
        double level = whole > window
                ? (whole - window) * hazard.at(window)
                : (Math.min(window, count) - whole) * hazard.at(h);
        return nodes * (hazards.sum(1, Math.min(whole, window), 0) + level + falling(hazards, whole, h - whole, count));
    }

    /** dL/dh at {@code whole + fraction}, for a fraction from 0 to 1. Only slots from {@code whole} on still grow. */
    private double slope(int whole, double fraction) {
        double level = Math.max(0, Math.min(window, slots) - whole) * hazard.slopeAt(whole + fraction);
        return nodes * (level + falling(slopes, whole, fraction, slots));
    }

    /** The terms of the slots k ≥ max(whole, window), in which S = fraction + whole + t − k. */
    private double falling(RunningSums terms, int whole, double fraction, int count) {
        return terms.sum(Math.max(0, whole + window - count), Math.min(window, whole) - 1, fraction);
    }
}
