package dtn.policy.gateway.daemon;

import java.util.Map;
import java.util.function.Predicate;

/** What a daemon asks and tells whoever routes for it. Any thread may call. */
public interface RoutingAgent {
    /**
     * Asked again and again for each bundle held.
     *
     * @param reachable whether the daemon has a way to send this bundle to a peer
     */
    Decision decide(Bundle bundle, Predicate<String> reachable);

    void transferEnded(String bundleId, String peer, boolean succeeded);

    /** The daemon stopped waiting for a decision. It may or may not still act on it. */
    void decisionWasLate(String bundleId);

    /** The daemon's whole table of peers, by name. */
    void peersListed(Map<String, ListedPeer> peers);

    void beaconHeard(String peer, ListedPeer listing);

    /** Something that the operator should change. It may be said many times. */
    void warn(String warning);
}
