package dtn.policy.gateway.control;

/** What is known of the bundles that peers have, or have had. It must answer at once. */
public interface PeerHoldings {
    /** For peers that cannot be asked. */
    PeerHoldings NONE = (peer, bundleId, sinceMillis) -> Holding.LACKS;

    enum Holding {
        HAS_HAD,
        LACKS,
        /** The peer is being asked. Ask again later. */
        PENDING
    }

    /** What the peer said before {@code sinceMillis} is too old to show that it lacks a bundle. */
    Holding of(String peer, String bundleId, long sinceMillis);
}
