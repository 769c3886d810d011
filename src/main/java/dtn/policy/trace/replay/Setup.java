package dtn.policy.trace.replay;

import dtn.policy.model.Network;
import dtn.policy.trace.Span;
import dtn.policy.trace.Trace;

/**
 * A trace with the network that the user sees in it.
 *
 * @param network the deadline, the slot and the cast's classes in the same order; its rates are not read
 * @param span the part of the trace to use, longer than the deadline
 */
public record Setup(Trace trace, Cast cast, Network network, Span span) {

    public double deadlineSeconds() {
        return network.deadlineSeconds();
    }

    public Setup during(Span other) {
        return new Setup(trace, cast, network, other);
    }

    /** A packet for every pair of source and sink, every so many seconds. */
    public Traffic packetsEvery(double seconds) {
        return Traffic.every(seconds, cast, span, deadlineSeconds());
    }
}
