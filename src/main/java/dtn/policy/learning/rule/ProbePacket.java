package dtn.policy.learning.rule;

import java.util.List;

/**
 * All that could become of one packet under any two-hop rule: whom its source meets, and whether each would deliver.
 * Scoring a rule then needs no look-up in the log.
 *
 * @param directAgeSeconds when the source itself delivers, or {@link #NEVER}
 * @param meetsSink whether the source meets the sink in time, even if that does not count as a delivery
 * @param encounters in order of age, and then of draw
 */
record ProbePacket(double directAgeSeconds, boolean meetsSink, List<Encounter> encounters) {
    static final double NEVER = Double.POSITIVE_INFINITY;

    /**
     * A chance to hand over a copy.
     *
     * @param draw the relay's random number for this packet
     * @param isRetry whether this chance arises only after a failed attempt at the relay's contact before
     * @param succeeds whether the hand-over would work
     * @param arrivalAgeSeconds when the relay would deliver the copy, or {@link #NEVER}
     * @param deliveryAttempts the transfers that this delivery takes
     */
    record Encounter(
            int relay,
            double ageSeconds,
            double draw,
            boolean isRetry,
            boolean succeeds,
            double arrivalAgeSeconds,
            int deliveryAttempts) {
        boolean delivers() {
            return arrivalAgeSeconds < NEVER;
        }
    }
}
