package dtn.policy.evaluation.replay;

import dtn.policy.network.Network;
import dtn.policy.trace.Span;
import dtn.policy.trace.Trace;

/**
 * A trace with the network that the user sees in it.
 *
 * @param network the deadline, the slot and the relays' classes in the same order; its rates are not read
 * @param span the part of the trace to use, longer than the deadline
 */
public record ReplaySetup(Trace trace, NodeRoles roles, Network network, Span span) {

    public double deadlineSeconds() {
        return network.deadlineSeconds();
    }

    public ReplaySetup during(Span other) {
        return new ReplaySetup(trace, roles, network, other);
    }

    /** A packet for every pair of source and sink, every so many seconds. */
    public Traffic packetsEvery(double seconds) {
        return Traffic.every(seconds, roles, span, deadlineSeconds());
    }
}
