package dtn.policy.optimization.threshold;

/**
 * A chosen point of an {@link OuterApproximation}.
 *
 * @param cellStart the threshold of the knot at or before it
 * @param valueSlack about how much the value is overstated here; 0 at a knot
 * @param joulesSlack about how much the energy is understated here; 0 at a knot
 */
record Vertex(double cellStart, double threshold, double joules, double value, double valueSlack, double joulesSlack) {

    double lagrangian(double price) {
        return value - price * joules;
    }

    double relaxationError(double price) {
        return valueSlack + price * joulesSlack;
    }

    /** The point at a threshold strictly inside the segment to the next vertex. */
    Vertex toward(Vertex next, double at) {
        double share = (at - threshold) / (next.threshold - threshold);
        return new Vertex(
                cellStart,
                at,
                joules + share * (next.joules - joules),
                value + share * (next.value - value),
                valueSlack + share * (next.valueSlack - valueSlack),
                joulesSlack + share * (next.joulesSlack - joulesSlack));
    }

    /** The same point with a further cost, of which {@code slack} more may be due. */
    Vertex surcharged(double extraJoules, double slack) {
        return new Vertex(cellStart, threshold, joules + extraJoules, value, valueSlack, joulesSlack + slack);
    }
}
