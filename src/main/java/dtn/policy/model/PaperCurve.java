package dtn.policy.model;

import static dtn.policy.model.Exponentials.chance;

import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * One class under Eqs. (3) to (5): L(h) = N·Σ f(S_k) over the slots k, where S_k is the forwarding done in slots k−t to
 * k and f(S) = −ln(1 − (1 − e^(−λΔS))(1 − e^(−λ'Δ))).
 *
 * <p>S_k rises by one a slot, stays level, and falls again once copies time out. A table of f's running sums at whole S
 * makes a whole threshold O(1). A fractional one costs one term for each falling slot.
 */
final class PaperCurve implements ClassCurve {
    private final Network network;
    private final int nodes;
    private final int slots;
    private final int timeoutSlots;
    private final double sourcePerSlot;
    private final double sinkPerSlot;
    private final double meetsSink;
    private double @Nullable [] runningSums;

    PaperCurve(Network network, RelayClass relays, ContactRates rates) {
        this.network = network;
        nodes = relays.nodes();
        slots = (int) network.deadlineSlots();
        timeoutSlots = (int) network.slotsIn(Math.min(relays.timeoutSeconds(), network.deadlineSeconds()));
        sourcePerSlot = rates.sourcePerSecond() * network.slotSeconds();
        sinkPerSlot = rates.sinkPerSecond() * network.slotSeconds();
        meetsSink = chance(sinkPerSlot);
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

    private double overSlots(double threshold, int count) {
        double h = Math.min(threshold, count);
        int whole = (int) h;
        double fraction = h - whole;
        int window = timeoutSlots + 1;
        double[] sums = runningSums();
        double sum = sums[Math.min(whole, window)];
        if (whole > window) {
            sum += (whole - window) * slotWorth(window);
        } else {
            sum += (Math.min(window, count) - whole) * slotWorth(h);
        }
        // In slot k ≥ max(whole, window), S = fraction + j with j = whole + timeoutSlots − k.
        int highest = Math.min(timeoutSlots, whole - 1);
        int lowest = Math.max(0, whole + window - count);
        if (fraction == 0 && lowest <= highest) {
            sum += sums[highest] - sums[Math.max(0, lowest - 1)];
        } else {
            for (int j = lowest; j <= highest; j++) {
                sum += slotWorth(fraction + j);
            }
        }
        return nodes * sum;
    }

    /** f(S). */
    private double slotWorth(double forwarded) {
        double delivers = meetsSink * chance(sourcePerSlot * forwarded);
        return delivers <= 0.5
                ? Exponentials.minusLogMiss(delivers)
                : -Exponentials.logSum(-sinkPerSlot, FastMath.log(meetsSink) - sourcePerSlot * forwarded);
    }

    private double[] runningSums() {
        if (runningSums == null) {
            double[] sums = new double[Math.min(slots, timeoutSlots + 1) + 1];
            for (int s = 1; s < sums.length; s++) {
                sums[s] = sums[s - 1] + slotWorth(s);
            }
            runningSums = sums;
        }
        return runningSums;
    }
}
