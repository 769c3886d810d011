package dtn.policy.network;

/**
 * How often one relay meets the source and the sink, and for how long.
 *
 * @param sourcePerSecond λ, contacts with the source
 * @param sinkPerSecond λ', contacts with the sink
 * @param meanContactSeconds d, 0 for instant contacts
 */
public record ContactRates(double sourcePerSecond, double sinkPerSecond, double meanContactSeconds)
        implements Mobility {

    /** Above this chance of being in range, a network is no longer sparse and predictions lose accuracy. */
    public static final double SPARSE_LIMIT = 0.15;

    /** p = λd, the chance of being in the source's range at a given instant. The models need it below 1. */
    public double inSourceRange() {
        return sourcePerSecond * meanContactSeconds;
    }

    /** p' = λ'd, the same for the sink. */
    public double inSinkRange() {
        return sinkPerSecond * meanContactSeconds;
    }

    /** a = λ/(1−p), the rate at which a relay out of the source's range comes in. */
    public double sourceArrivalsPerSecond() {
        return sourcePerSecond / (1 - inSourceRange());
    }

    /** b = λ'/(1−p'), the same for the sink. */
    public double sinkArrivalsPerSecond() {
        return sinkPerSecond / (1 - inSinkRange());
    }
}
