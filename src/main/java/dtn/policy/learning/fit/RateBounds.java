package dtn.policy.learning.fit;

import dtn.policy.network.ContactRates;

/**
 * The rates that a span of a log can support. Where delivery no longer depends on a rate, least squares would let it drift
 * to any value, such as a meeting in a million years or a thousand in a second.
 */
record RateBounds(ContactCounts counts, double deadlineSeconds) {
    /** One tick of a trace's clock. */
    static final double SHORTEST_SECONDS = 1e-6;

    /** A class that was met keeps this share of the rate that one contact in the span would give it. */
    private static final double LEAST_CONTACTS = 0.01;

    private static final double MOST_OVER_COUNTED = 10;

    /** A relay that never leaves is described by frequent contacts, however few were counted. More add nothing. */
    private static final double MOST_PER_DEADLINE = 100;

    /** What never happened in the trace gets a rate or a length of exactly 0. */
    ContactRates nearest(ContactRates free) {
        boolean lasting = counts.withSources() > 0 && counts.rates().meanContactSeconds() > 0;
        return new ContactRates(
                nearest(free.sourcePerSecond(), counts.rates().sourcePerSecond(), counts.withSources()),
                nearest(free.sinkPerSecond(), counts.rates().sinkPerSecond(), counts.withSinks()),
                lasting ? free.meanContactSeconds() : 0);
    }

    private double nearest(double perSecond, double countedPerSecond, long contacts) {
        if (contacts == 0) {
            return 0;
        }
        double least = LEAST_CONTACTS * countedPerSecond / (double) contacts;
        double most = Math.max(MOST_OVER_COUNTED * countedPerSecond, MOST_PER_DEADLINE / deadlineSeconds);
        return Math.max(least, Math.min(perSecond, Math.min(most, 1 / SHORTEST_SECONDS)));
    }
}
