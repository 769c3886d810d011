package dtn.policy.evaluation.twohop;

/** One class's L at one threshold, for copy limits 0, 1, 2 and so on, and how much less it is at lower thresholds. */
public final class LimitTable {
    private final double threshold;
    private final double concaveFrom;
    private final double[] values;
    private final double[] slopes;

    LimitTable(double threshold, double concaveFrom, double[] values, double[] slopes) {
        this.threshold = threshold;
        this.concaveFrom = concaveFrom;
        this.values = values;
        this.slopes = slopes;
    }

    public int size() {
        return values.length;
    }

    public double[] values() {
        return values.clone();
    }

    /**
     * For each limit, a value at the lower threshold {@code from} such that the line from there to this threshold's L
     * lies above L: along L's tangent where L is concave, else along the tangent of the convex miss probability.
     */
    public double[] coverFrom(double from) {
        double[] cover = new double[values.length];
        for (int limit = 1; limit < cover.length; limit++) {
            double rise = Math.min(Double.MAX_VALUE, slopes[limit] * (threshold - from));
            cover[limit] = Math.max(0, values[limit] - (from >= concaveFrom ? rise : StrictMath.log1p(rise)));
        }
        return cover;
    }
}
