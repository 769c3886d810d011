package dtn.policy.solver.optimal;

import static java.util.Objects.requireNonNull;

import dtn.policy.model.ClassCurve;
import dtn.policy.model.Corner;
import dtn.policy.model.CurvePoint;
import dtn.policy.model.Technology;
import dtn.policy.solver.search.Room;

/**
 * A polyline in (threshold, joules, value) that covers the curve of a set of identical classes: knots on the curve with
 * a {@link Corner} between each two. It starts as one cell and gains knots only where the search looks.
 */
final class Envelope {
    /** A split keeps this share of its cell on either side, so that cells shrink geometrically. */
    private static final double MARGIN = 0.1;

    /** A knot with its point, its corner and their places in a {@link Lot}. */
    private static final int KNOT_BYTES = 260;

    /** The classes, by rank. Being alike, they may be taken to have falling thresholds. */
    final int[] members;

    final Vertex first;
    final Vertex last;

    private final ClassCurve curve;
    private final Technology radio;
    private final Room room;

    /** Signaling counts here if the class has its radio to itself. Otherwise the {@link Block} charges it. */
    private final double ownJoulesPerSlot;

    private int knots = 2;

    Envelope(int[] members, ClassCurve curve, CurvePoint end, Technology radio, boolean ownsRadio, Room room) {
        this.room = room;
        this.members = members;
        this.curve = curve;
        this.radio = radio;
        ownJoulesPerSlot = ownsRadio ? radio.signalingJoulesPerSlot() : 0;
        first = knot(curve.pointAt(0));
        last = knot(end);
        link(first, last);
    }

    int knots() {
        return knots;
    }

    /** The knot at a threshold, added if need be. The search for it starts at the knot {@code from}. */
    Vertex knotAt(Vertex from, double threshold) {
        Vertex left = cellOf(from, threshold);
        if (left.threshold >= threshold || left == last) {
            return left;
        }
        Vertex right = left.next.next;
        Vertex added = knot(curve.pointAt(threshold));
        link(left, added);
        link(added, right);
        knots++;
        room.take(KNOT_BYTES);
        return added;
    }

    /** Splits the cell that a chosen point lies in. False if there is no room for another knot. */
    boolean split(Vertex chosen) {
        Vertex left = chosen.knot;
        double from = left.threshold;
        double to = left.next.next.threshold;
        double margin = chosen.threshold == left.next.threshold ? MARGIN * (to - from) : 0;
        double at = curve.splitNear(from, to, Math.max(from + margin, Math.min(to - margin, chosen.threshold)));
        if (at <= from || at >= to || room.isFull()) {
            return false;
        }
        knotAt(left, at);
        return true;
    }

    /** A threshold near a chosen point, moved to a kink of its cell if there is one: those are cheap and often best. */
    double thresholdNear(Vertex chosen) {
        Vertex left = chosen.knot;
        return chosen.threshold == left.threshold
                ? chosen.threshold
                : curve.splitNear(left.threshold, left.next.next.threshold, chosen.threshold);
    }

    double splitNear(double from, double to, double wanted) {
        return curve.splitNear(from, to, wanted);
    }

    /** value − price·joules on the curve itself. */
    double trueNet(double threshold, double price) {
        return curve.minusLogMiss(threshold) - price * joules(threshold, curve.expectedCopies(threshold));
    }

    private Vertex cellOf(Vertex from, double threshold) {
        Vertex left = from;
        while (left != last && left.next.next.threshold <= threshold) {
            left = left.next.next;
        }
        return left;
    }

    private Vertex knot(CurvePoint point) {
        return new Vertex(point, joules(point.threshold(), point.copies()));
    }

    private double joules(double threshold, double copies) {
        return radio.transmissionJoules() * copies + ownJoulesPerSlot * threshold;
    }

    private void link(Vertex left, Vertex right) {
        CurvePoint from = requireNonNull(left.point);
        CurvePoint to = requireNonNull(right.point);
        double width = to.threshold() - from.threshold();
        double added = to.copies() - from.copies();
        boolean copiesCostMore = radio.transmissionJoules() * added >= radio.signalingJoulesPerSlot() * width;
        Corner corner = curve.cornerBetween(from, to, copiesCostMore);
        double share = (corner.threshold() - from.threshold()) / width;
        double bulge = Math.min(added, (from.copySlopeAfter() - to.copySlopeBefore()) * width / 4);
        Vertex middle = new Vertex(
                left,
                corner.threshold(),
                joules(corner.threshold(), corner.copies()),
                corner.minusLogMiss(),
                Math.abs(corner.minusLogMiss() - left.value - share * (right.value - left.value)),
                radio.transmissionJoules() * Math.max(0, bulge));
        left.next = middle;
        middle.next = right;
    }
}
