package dtn.policy.evaluation.twohop;

/**
 * One class's contribution as a function of its threshold h, in slots. Neither copies nor L falls as h grows, and
 * copies are concave in h.
 */
public interface ClassCurve {
    /** N·x(h), the expected number of copies that the source hands to the class. */
    double expectedCopies(double threshold);

    /** The class's term of L = −ln(1−F). */
    double minusLogMiss(double threshold);

    /** The same, counting only deliveries in the first {@code seconds}, at most the deadline. */
    double minusLogMissBy(double threshold, double seconds);

    /** The worst cost of {@link #minusLogMiss} at a fractional threshold, in closed forms. */
    default double evaluationWork() {
        return 1;
    }

    /** The cost of the tables that evaluations build once, in closed forms. */
    default double tableWork() {
        return 0;
    }

    /** The curve at one threshold, with what {@link #cornerBetween} needs to know of it. */
    CurvePoint pointAt(double threshold);

    /**
     * A corner that covers the curve between two of its points. Every proof of optimality rests on this.
     *
     * @param copiesCostMore whether copies cost more than signaling does over this stretch; it only affects tightness
     */
    Corner cornerBetween(CurvePoint left, CurvePoint right, boolean copiesCostMore);

    /** Where to split the stretch between two thresholds: at {@code wanted}, or at a kink strictly inside it. */
    double splitNear(double from, double to, double wanted);

    /**
     * Where to divide that stretch for a branch: at {@code wanted}, or close by where the curve is cheaper to evaluate.
     */
    default double branchNear(double from, double to, double wanted) {
        return wanted;
    }
}
