package dtn.policy.optimization.threshold;

import dtn.policy.numerics.Exponentials;

/**
 * A lower bound on signaling that ends inside one slot, where each class tosses its own coin for that slot.
 *
 * <p>With z = −ln(1 − fraction) for each class, the radio is on with probability 1 − e^(−Σz). That is concave in Σz, so
 * over a range it lies above its chord, which is a sum over classes again.
 */
final class TossedSlot {
    private final double whole;
    private final double slope;
    private final double baseSlots;
    private final double joulesPerSlot;

    /** For signaling between {@code least} and {@code most} slots, which {@link #holds}. */
    TossedSlot(double least, double most, double joulesPerSlot) {
        this.joulesPerSlot = joulesPerSlot;
        whole = Math.floor(least);
        slope = most > least ? (most - least) / (z(most) - z(least)) : 0;
        baseSlots = least - slope * z(least);
    }

    static boolean holds(double least, double most) {
        return most < Math.floor(least) + 1;
    }

    /** The slots charged before any class's surcharge. */
    double baseSlots() {
        return baseSlots;
    }

    double whole() {
        return whole;
    }

    /** The slots that a class adds to the charge. */
    double slots(double threshold) {
        return slope * z(threshold);
    }

    /** Chooses a lot's best vertex, surcharge included. The lot must have a knot at the start of the slot. */
    void choose(Lot lot, double price) {
        Envelope envelope = lot.envelope;
        int low = envelope.knotUpTo(lot.lowest);
        int high = Double.isFinite(price) ? envelope.knotUpTo(lot.highest) : low;
        Vertex best = surcharged(envelope, low);
        for (int i = low + 1; i <= high; i++) {
            Vertex candidate = surcharged(envelope, i);
            best = candidate.net(price) > best.net(price) ? candidate : best;
        }
        lot.chosen = best;
    }

    /** z is convex, so a corner is charged the lower of z's tangents at its two knots. */
    private Vertex surcharged(Envelope envelope, int index) {
        Vertex vertex = envelope.vertex(index);
        if (vertex.cellStart() < whole) {
            return vertex;
        }
        double at = vertex.threshold();
        double due = z(at);
        double charged = index % 2 == 0
                ? due
                : Math.min(tangent(vertex.cellStart(), at), tangent(envelope.threshold(index + 1), at));
        return vertex.surcharged(joulesPerSlot * slope * charged, joulesPerSlot * slope * Math.max(0, due - charged));
    }

    private double tangent(double knot, double threshold) {
        return z(knot) + (threshold - knot) / (whole + 1 - knot);
    }

    private double z(double threshold) {
        return Exponentials.minusLogMiss(Math.max(0, threshold - whole));
    }
}
