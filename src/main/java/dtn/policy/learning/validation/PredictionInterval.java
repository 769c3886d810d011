package dtn.policy.learning.validation;

/**
 * Where the delivery of the next period should fall four times in five.
 *
 * <p>The middle lies between the figure for unseen time, which comes from rules with less history, and the one for the
 * whole span, which the rule has seen. The width is set on the arcsine scale, on which a share's variance does not depend
 * on its level. It has three parts: the spread within the span, the sampling error of so many deadlines, and an allowance
 * for change that a short span cannot show. Their weights are empirical; the learning study measures the coverage.
 */
public record PredictionInterval(double low, double high) {
    private static final int BATCHES = 12;
    private static final double SPREAD = 1.3;
    private static final double SAMPLING = 0.26;

    /** The allowance for change is this over the deadlines in the span and a few more. */
    private static final double CHANGE = 3.6;

    private static final double FEW_MORE_DEADLINES = 4;

    /** Keeps the spread finite on the arcsine scale where the delivery is near 0 or 1. */
    private static final double MIN_VARIANCE = 0.01;

    /**
     * An interval that stops within this share of its width from 0 or 1 goes on to there. Those two are common outcomes,
     * as when the sink stays away.
     */
    private static final double NEAR_AN_END = 0.1;

    /** The interval always holds {@code unseenDelivery}. */
    public static PredictionInterval of(double unseenDelivery, PacketSeries wholeSpan) {
        double middle = Math.min(1, (unseenDelivery + wholeSpan.mean()) / 2);
        double spread = SPREAD
                * wholeSpan.standardError(BATCHES)
                / (2 * Math.sqrt(Math.max(MIN_VARIANCE, middle * (1 - middle))));
        double deadlines = wholeSpan.deadlines();
        double half = Math.sqrt(spread * spread
                + SAMPLING * SAMPLING / deadlines
                + Math.pow(CHANGE / (deadlines + FEW_MORE_DEADLINES), 2));
        double angle = Math.asin(Math.sqrt(middle));
        double low = Math.min(unseenDelivery, share(angle - half));
        double high = Math.max(unseenDelivery, share(angle + half));
        double near = NEAR_AN_END * (high - low);
        return new PredictionInterval(low < near ? 0 : low, high > 1 - near ? 1 : high);
    }

    private static double share(double angle) {
        return Math.pow(Math.sin(Math.max(0, Math.min(Math.PI / 2, angle))), 2);
    }
}
