package dtn.policy.solver.optimal;

import dtn.policy.model.CurvePoint;
import org.jspecify.annotations.Nullable;

/** A point on an {@link Envelope}: a knot, which lies on the class's curve, or an optimistic point between two knots. */
final class Vertex {
    final double threshold;
    final double joules;
    final double value;

    /** About how much the value is overstated and the energy understated here. Both are 0 at a knot. */
    final double valueSlack;

    final double joulesSlack;

    /** Set at knots only. */
    final @Nullable CurvePoint point;

    /** This vertex if it is a knot, else the knot before it. */
    final Vertex knot;

    /** Knots and corners alternate. The last knot, and a point inside a segment, link to themselves. */
    Vertex next = this;

    Vertex(CurvePoint point, double joules) {
        this.point = point;
        this.joules = joules;
        threshold = point.threshold();
        value = point.minusLogMiss();
        valueSlack = 0;
        joulesSlack = 0;
        knot = this;
    }

    Vertex(Vertex knot, double threshold, double joules, double value, double valueSlack, double joulesSlack) {
        this.knot = knot;
        this.threshold = threshold;
        this.joules = joules;
        this.value = value;
        this.valueSlack = valueSlack;
        this.joulesSlack = joulesSlack;
        point = null;
    }

    double net(double price) {
        return value - price * joules;
    }

    double looseness(double price) {
        return valueSlack + price * joulesSlack;
    }

    /** How far a corner stands above its cell's chord, in value at equal energy. */
    double overshoot() {
        double added = next.joules - knot.joules;
        return value - knot.value - (added > 0 ? (next.value - knot.value) * (joules - knot.joules) / added : 0);
    }

    boolean isKnot() {
        return point != null;
    }

    /** The point at a threshold strictly inside the segment to the next vertex. */
    Vertex onSegment(double at) {
        double share = (at - threshold) / (next.threshold - threshold);
        return new Vertex(
                knot,
                at,
                joules + share * (next.joules - joules),
                value + share * (next.value - value),
                valueSlack + share * (next.valueSlack - valueSlack),
                joulesSlack + share * (next.joulesSlack - joulesSlack));
    }

    /** The same point with a further cost, of which {@code slack} more may be due. */
    Vertex surcharged(double extraJoules, double slack) {
        return new Vertex(knot, threshold, joules + extraJoules, value, valueSlack, joulesSlack + slack);
    }
}
