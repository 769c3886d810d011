package dtn.policy.gateway.daemon;

import java.util.Set;
import java.util.function.Predicate;

/** What a daemon asks and tells whoever routes for it. The calls of one connection come one after another. */
public interface RoutingAgent {
    /**
     * Asked again and again for each bundle held.
     *
     * @param reachable whether the daemon has a way to send to a peer
     */
    Decision decide(Bundle bundle, Predicate<String> reachable);

    void transferEnded(String bundleId, String peer, boolean succeeded);

    /** The daemon stopped waiting for a decision. It may or may not still act on it. */
    void decisionWasLate(String bundleId);

    /** All the peers that are in range now. */
    void peersInRange(Set<String> peers);
}
