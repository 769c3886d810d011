package dtn.policy.evaluation.twohop;

/**
 * A {@link ClassCurve} at one threshold. Curves have kinks, so slopes are one-sided. They are per slot.
 *
 * @param convexInCopies whether L is convex as a function of copies on the smooth stretch that ends here
 */
public record CurvePoint(
        double threshold,
        double copies,
        double copySlopeBefore,
        double copySlopeAfter,
        double minusLogMiss,
        double slopeBefore,
        double slopeAfter,
        boolean convexInCopies) {}
