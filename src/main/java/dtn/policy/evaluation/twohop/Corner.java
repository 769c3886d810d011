package dtn.policy.evaluation.twohop;

import dtn.policy.numerics.Exponentials;
import org.hipparchus.util.FastMath;

/**
 * The middle of a path of two straight segments from one {@link CurvePoint} to a later one. The path <em>covers</em>
 * the curve: for every threshold between the two, some point of the path has no larger threshold, no more copies and no
 * smaller L. Its distance from a smooth curve shrinks with the square of the stretch's width.
 */
public record Corner(double threshold, double copies, double minusLogMiss) {
    /** Past this fall of ln(miss), tangents of the miss probability lose too many digits. */
    private static final double STEEPEST_LOG_FALL = 20;

    /**
     * For an L that lies under a line from the left point and under one into the right point, as a concave L does under
     * its tangents. Copies are concave, so they lie over their chord.
     */
    static Corner underLines(CurvePoint left, double leftSlope, CurvePoint right, double rightSlope) {
        double width = right.threshold() - left.threshold();
        double share = crossing(right.minusLogMiss() - left.minusLogMiss(), leftSlope * width, rightSlope * width);
        return overCopyChord(left, right, share, right.minusLogMiss() - rightSlope * width * (1 - share));
    }

    /**
     * For L = −N·ln(miss) with a miss probability that is convex in h. Miss lies over its two tangents, and −ln is
     * convex, so L lies under the chords through their crossing.
     */
    static Corner underMissTangents(CurvePoint left, CurvePoint right, int nodes) {
        double fall = (right.minusLogMiss() - left.minusLogMiss()) / nodes;
        double width = (right.threshold() - left.threshold()) / nodes;
        double rightFall = right.slopeBefore() * width;
        if (fall > STEEPEST_LOG_FALL || !Double.isFinite(rightFall + left.slopeAfter())) {
            return overCopyChord(left, right, 0, right.minusLogMiss());
        }
        double share = crossing(Exponentials.chance(fall), left.slopeAfter() * width, FastMath.exp(-fall) * rightFall);
        return overCopyChord(
                left, right, share, right.minusLogMiss() - nodes * StrictMath.log1p(rightFall * (1 - share)));
    }

    /**
     * For an L that is convex in copies, and so under its chord in copies. The path follows that chord, and reaches
     * each number of copies as early as their tangents allow.
     */
    static Corner onChord(CurvePoint left, CurvePoint right) {
        double width = right.threshold() - left.threshold();
        double added = right.copies() - left.copies();
        double share = crossing(added, left.copySlopeAfter() * width, right.copySlopeBefore() * width);
        double remaining = Math.min(1, right.copySlopeBefore() * width * (1 - share) / added);
        return new Corner(
                thresholdAt(left, right, share),
                right.copies() - remaining * added,
                right.minusLogMiss() - remaining * (right.minusLogMiss() - left.minusLogMiss()));
    }

    /** Whether {@link #onChord} applies: it divides by the copies added, which must stand clear of rounding error. */
    static boolean copiesGrow(CurvePoint left, CurvePoint right) {
        return right.copies() - left.copies() > 1e-4 * right.copies();
    }

    /** Where on [0, 1] a line out of (0, 0) meets a shallower one into (1, rise). Anywhere, if they coincide. */
    private static double crossing(double rise, double leftSlope, double rightSlope) {
        return leftSlope > rightSlope ? Math.max(0, Math.min(1, (rise - rightSlope) / (leftSlope - rightSlope))) : 0.5;
    }

    private static Corner overCopyChord(CurvePoint left, CurvePoint right, double share, double minusLogMiss) {
        return new Corner(
                thresholdAt(left, right, share),
                left.copies() + share * (right.copies() - left.copies()),
                minusLogMiss);
    }

    private static double thresholdAt(CurvePoint left, CurvePoint right, double share) {
        return Math.min(right.threshold(), left.threshold() + share * (right.threshold() - left.threshold()));
    }
}
