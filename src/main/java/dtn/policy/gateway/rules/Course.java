package dtn.policy.gateway.rules;

import dtn.policy.forwarding.Rule;
import dtn.policy.gateway.daemon.Bundle;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * What one node does with the bundles for one endpoint.
 *
 * @param sinks the nodes of which any takes them
 * @param destinationNode the name in the endpoint, which need not be a sink's
 * @param rule null if they only wait for a sink
 * @param inFleet whether other nodes pass them on too
 * @param timeoutSeconds how long it keeps one of another node
 * @param deliveryJoules what sending one to a sink takes from its battery
 */
public record Course(
        Collection<String> sinks,
        String destinationNode,
        @Nullable NodeRule rule,
        boolean inFleet,
        double timeoutSeconds,
        double deliveryJoules) {
    /** Whether the endpoint is a group's, and all that is known of its sinks is the name in it. */
    boolean lacksSink(String endpoint) {
        return sinks.size() == 1 && sinks.contains(destinationNode) && !inFleet && Bundle.isGroup(endpoint);
    }

    public boolean endsAt(String node) {
        return sinks.contains(node);
    }

    /** The node that an endpoint is named after takes its bundles for its own, and would not pass them on. */
    public boolean isRelay(String peer) {
        return rule != null
                && rule.classOf(peer) != Rule.NO_CLASS
                && !sinks.contains(peer)
                && !peer.equals(destinationNode);
    }
}
