package dtn.policy.gateway;

import dtn.policy.gateway.control.Controller;
import dtn.policy.gateway.control.PeerHoldings;
import dtn.policy.gateway.daemon.Bundle;
import dtn.policy.gateway.daemon.Decision;
import dtn.policy.gateway.daemon.ListedPeer;
import dtn.policy.gateway.daemon.RoutingAgent;
import dtn.policy.gateway.links.Neighbours;
import java.util.Map;
import java.util.function.Predicate;

/** Passes what the daemon says of peers to the neighbours, and what it asks about bundles to the controller. */
final class LinkAgent implements RoutingAgent {
    private final Controller controller;
    private final Neighbours neighbours;
    private final PeerHoldings holdings;
    private final OperatorLog log;

    LinkAgent(Controller controller, Neighbours neighbours, PeerHoldings holdings, OperatorLog log) {
        this.controller = controller;
        this.neighbours = neighbours;
        this.holdings = holdings;
        this.log = log;
    }

    @Override
    public Decision decide(Bundle bundle, Predicate<String> reachable) {
        neighbours.endOverdue();
        return controller.decide(bundle, reachable, holdings);
    }

    @Override
    public void transferEnded(String bundleId, String peer, boolean succeeded) {
        controller.transferEnded(bundleId, peer, succeeded);
        neighbours.transferEnded(peer, succeeded);
        log.detail((succeeded ? "Sent " : "Failed to send ") + bundleId + " to " + peer + ".");
    }

    @Override
    public void decisionWasLate(String bundleId) {
        controller.decisionWasLate(bundleId);
    }

    @Override
    public void peersListed(Map<String, ListedPeer> peers) {
        neighbours.listed(peers);
    }

    @Override
    public void beaconHeard(String peer, ListedPeer listing) {
        neighbours.heard(peer, listing);
    }

    @Override
    public void warn(String warning) {
        log.warn(warning);
    }
}
