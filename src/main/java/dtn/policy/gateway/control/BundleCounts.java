package dtn.policy.gateway.control;

/**
 * What has become of a node's bundles since its state folder was made. It is part of the journal's format.
 *
 * @param copies transfers to relays that succeeded
 * @param deliveries transfers to sinks that succeeded
 * @param failures transfers that failed
 * @param expired bundles that were still held at the end of their lifetime or of the relay's timeout
 * @param overCap bundles dropped to stay within the cap on stored bytes
 * @param lost bundles that the daemon no longer had, and that could not be given back
 */
public record BundleCounts(long copies, long deliveries, long failures, long expired, long overCap, long lost) {
    static final BundleCounts NONE = new BundleCounts(0, 0, 0, 0, 0, 0);
    static final BundleCounts COPY = new BundleCounts(1, 0, 0, 0, 0, 0);
    static final BundleCounts DELIVERY = new BundleCounts(0, 1, 0, 0, 0, 0);
    static final BundleCounts FAILURE = new BundleCounts(0, 0, 1, 0, 0, 0);
    static final BundleCounts EXPIRED = new BundleCounts(0, 0, 0, 1, 0, 0);
    static final BundleCounts OVER_CAP = new BundleCounts(0, 0, 0, 0, 1, 0);
    static final BundleCounts LOST = new BundleCounts(0, 0, 0, 0, 0, 1);

    BundleCounts plus(BundleCounts more) {
        return new BundleCounts(
                copies + more.copies,
                deliveries + more.deliveries,
                failures + more.failures,
                expired + more.expired,
                overCap + more.overCap,
                lost + more.lost);
    }
}
