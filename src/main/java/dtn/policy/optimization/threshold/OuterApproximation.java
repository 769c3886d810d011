package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.ClassCurve;
import dtn.policy.evaluation.twohop.Corner;
import dtn.policy.evaluation.twohop.CurvePoint;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.optimization.branchbound.SearchMemoryBudget;
import java.util.Arrays;

/**
 * A piecewise linear outer approximation, in (threshold, joules, value), of the curve of a set of identical classes.
 * Even vertices are knots, which lie on the curve, and each odd one is the {@link Corner} of the cell between two
 * knots. It starts as one cell, and {@link #split} adds knots only where the search looks. That shifts the indices
 * after them.
 *
 * <p>Vertices lie side by side in one array: with thousands of classes, following links would miss the cache.
 */
final class OuterApproximation {
    /** A split keeps this share of its cell on either side, so that cells shrink geometrically. */
    private static final double CLEARANCE = 0.1;

    /** A knot with its point and its corner, and their share of spare capacity. */
    private static final int KNOT_BYTES = 200;

    private static final int JOULES = 1;
    private static final int VALUE = 2;
    private static final int VALUE_SLACK = 3;
    private static final int JOULES_SLACK = 4;
    private static final int STRIDE = 5;

    /** The classes, by rank. Being alike, they may be taken to have falling thresholds. */
    final int[] members;

    private final ClassCurve curve;
    private final double copyJoules;
    private final double joulesPerSlot;
    private final SearchMemoryBudget memory;

    /** Signaling counts here if the class has its radio to itself. Otherwise the {@link RadioSubproblem} charges it. */
    private final double ownJoulesPerSlot;

    private CurvePoint[] knots = new CurvePoint[6];
    private double[] vertices = new double[2 * STRIDE * knots.length];
    private int last = 2;

    OuterApproximation(
            DeliveryModel model, int[] members, CurvePoint end, boolean ownsRadio, SearchMemoryBudget memory) {
        this.members = members;
        curve = model.curve(members[0]);
        copyJoules = model.copyJoules(members[0]);
        joulesPerSlot = model.network().classes().get(members[0]).technology().signalingJoulesPerSlot();
        this.memory = memory;
        ownJoulesPerSlot = ownsRadio ? joulesPerSlot : 0;
        setKnot(0, curve.pointAt(0));
        setKnot(2, end);
        setCorner(1);
    }

    /** The index of the last vertex. Indices hold until it changes. */
    int last() {
        return last;
    }

    double threshold(int index) {
        return vertices[STRIDE * index];
    }

    double lagrangian(int index, double price) {
        return value(index) - price * joules(index);
    }

    Vertex vertex(int index) {
        return new Vertex(
                threshold(index & ~1),
                threshold(index),
                joules(index),
                value(index),
                vertices[STRIDE * index + VALUE_SLACK],
                vertices[STRIDE * index + JOULES_SLACK]);
    }

    /** How far a corner stands above its cell's chord, in value at equal energy. */
    double overshoot(int corner) {
        double added = joules(corner + 1) - joules(corner - 1);
        double share = added > 0 ? (joules(corner) - joules(corner - 1)) / added : 0;
        return value(corner) - value(corner - 1) - share * (value(corner + 1) - value(corner - 1));
    }

    /** The index of the last knot at or before a threshold. */
    int knotUpTo(double threshold) {
        int low = 0;
        int high = last / 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (threshold(2 * middle) <= threshold) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return 2 * low;
    }

    /** Makes sure of a knot at a threshold, unless that is past the end. */
    void addKnot(double threshold) {
        int left = knotUpTo(threshold);
        if (left == last || threshold(left) == threshold) {
            return;
        }
        if (last / 2 + 1 == knots.length) {
            knots = Arrays.copyOf(knots, 2 * knots.length);
            vertices = Arrays.copyOf(vertices, 2 * vertices.length);
        }
        System.arraycopy(knots, left / 2 + 1, knots, left / 2 + 2, (last - left) / 2);
        System.arraycopy(vertices, STRIDE * (left + 2), vertices, STRIDE * (left + 4), STRIDE * (last - left - 1));
        last += 2;
        memory.take(KNOT_BYTES);
        setKnot(left + 2, curve.pointAt(threshold));
        setCorner(left + 1);
        setCorner(left + 3);
    }

    /** Splits the cell that a chosen point lies in. False if there is no space or memory for a knot. */
    boolean split(Vertex chosen) {
        int left = knotUpTo(chosen.cellStart());
        double from = threshold(left);
        double to = threshold(Math.min(last, left + 2));
        double clearance = left < last && chosen.threshold() == threshold(left + 1) ? CLEARANCE * (to - from) : 0;
        double at = curve.splitNear(from, to, Math.max(from + clearance, Math.min(to - clearance, chosen.threshold())));
        if (at <= from || at >= to || memory.isFull()) {
            return false;
        }
        addKnot(at);
        return true;
    }

    /** A threshold near a chosen point, moved to a kink of its cell if there is one: those are cheap and often best. */
    double thresholdNear(Vertex chosen) {
        return chosen.threshold() == chosen.cellStart()
                ? chosen.threshold()
                : curve.splitNear(chosen.cellStart(), threshold(knotUpTo(chosen.cellStart()) + 2), chosen.threshold());
    }

    double branchNear(double from, double to, double wanted) {
        return curve.branchNear(from, to, wanted);
    }

    /** value − price·joules on the curve itself. */
    double trueLagrangian(double threshold, double price) {
        return curve.minusLogMiss(threshold) - price * cost(threshold, curve.expectedCopies(threshold));
    }

    private double joules(int index) {
        return vertices[STRIDE * index + JOULES];
    }

    private double value(int index) {
        return vertices[STRIDE * index + VALUE];
    }

    private double cost(double threshold, double copies) {
        return copyJoules * copies + ownJoulesPerSlot * threshold;
    }

    private void setKnot(int index, CurvePoint point) {
        knots[index / 2] = point;
        set(index, point.threshold(), point.copies(), point.minusLogMiss(), 0, 0);
    }

    private void setCorner(int index) {
        CurvePoint from = knots[index / 2];
        CurvePoint to = knots[index / 2 + 1];
        double width = to.threshold() - from.threshold();
        double added = to.copies() - from.copies();
        boolean copiesCostMore = copyJoules * added >= joulesPerSlot * width;
        Corner corner = curve.cornerBetween(from, to, copiesCostMore);
        double share = (corner.threshold() - from.threshold()) / width;
        double onChord = from.minusLogMiss() + share * (to.minusLogMiss() - from.minusLogMiss());
        double bulge = Math.max(0, Math.min(added, (from.copySlopeAfter() - to.copySlopeBefore()) * width / 4));
        set(
                index,
                corner.threshold(),
                corner.copies(),
                corner.minusLogMiss(),
                Math.abs(corner.minusLogMiss() - onChord),
                bulge);
    }

    private void set(int index, double threshold, double copies, double value, double valueSlack, double copiesSlack) {
        vertices[STRIDE * index] = threshold;
        vertices[STRIDE * index + JOULES] = cost(threshold, copies);
        vertices[STRIDE * index + VALUE] = value;
        vertices[STRIDE * index + VALUE_SLACK] = valueSlack;
        vertices[STRIDE * index + JOULES_SLACK] = copyJoules * copiesSlack;
    }
}
