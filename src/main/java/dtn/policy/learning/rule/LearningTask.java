package dtn.policy.learning.rule;

import dtn.policy.evaluation.replay.NodeRoles;
import dtn.policy.learning.features.ContactGraph;
import dtn.policy.learning.features.PairTimeline;
import dtn.policy.learning.features.RelayFeatures;
import dtn.policy.learning.validation.Excerpt;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Span;
import dtn.policy.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One source and one sink in a log, and who may relay between them.
 *
 * @param network the deadline, the slot and the classes of {@code roles}; its rates are not read
 * @param anyNodeRelays whether there is one class, which also takes nodes that the log has not shown yet
 */
public record LearningTask(Trace trace, int source, int sink, NodeRoles roles, Network network, boolean anyNodeRelays) {
    /** The task on an {@link Excerpt} of the log, which keeps the named nodes. */
    public LearningTask within(Span span, Set<Integer> named) {
        Excerpt excerpt = new Excerpt(
                trace,
                span,
                Stream.concat(named.stream(), Stream.of(source, sink)).toList(),
                contact -> true);
        int count = excerpt.trace().nodes().count();
        List<List<Integer>> classes = new ArrayList<>();
        network.classes().forEach(relays -> classes.add(new ArrayList<>()));
        for (int node = 0; node < count; node++) {
            if (roles.classOf(excerpt.original(node)) != NodeRoles.NO_CLASS) {
                classes.get(roles.classOf(excerpt.original(node))).add(node);
            }
        }
        int from = excerpt.renumbered(source);
        int to = excerpt.renumbered(sink);
        return new LearningTask(
                excerpt.trace(),
                from,
                to,
                new NodeRoles(count, List.of(from), List.of(to), classes, roles.directContacts()),
                network,
                anyNodeRelays);
    }

    public Span span() {
        return trace.span();
    }

    public double deadlineSeconds() {
        return network.deadlineSeconds();
    }

    /** The scale of costs: the most that a copy, or signaling until the deadline, costs on any radio. It is 1 if all is free. */
    double dearestJoules() {
        double joules = network.classes().stream()
                .map(RelayClass::technology)
                .mapToDouble(radio ->
                        Math.max(radio.transmissionJoules(), radio.signalingJoulesPerSlot() * network.deadlineSlots()))
                .max()
                .orElseThrow();
        return joules > 0 ? joules : 1;
    }

    /** Per node, its features for the sink, or for a node that stands in for the sink. */
    double[][] features(ContactGraph graph, int forSink) {
        return RelayFeatures.of(graph, forSink, deadlineSeconds(), graph.reachesBeyond(source, sink));
    }

    int nodeCount() {
        return trace.nodes().count();
    }

    /** The nodes that may carry this source's packets to this sink. */
    IntStream relays() {
        return IntStream.range(0, nodeCount())
                .filter(node -> roles.classOf(node) != NodeRoles.NO_CLASS && node != source && node != sink);
    }

    RelayClass classOf(int relay) {
        return network.classes().get(roles.classOf(relay));
    }

    /** How many contacts a node has with relays. */
    public long contactsWithRelays(int node) {
        return relays().mapToLong(relay -> new PairTimeline(trace.contacts(), node, relay, span()).count())
                .sum();
    }

    /** Whether some relay meets the source and some relay the sink. Otherwise no copy is of use. */
    public boolean hasRelaysAtBothEnds() {
        return relaysMeeting(source) > 0 && relaysMeeting(sink) > 0;
    }

    public boolean sourceMeetsSink() {
        return trace.contacts().next(source, sink, Long.MIN_VALUE) != ContactTable.NONE;
    }

    /** How many relays have a contact with a node. */
    public long relaysMeeting(int node) {
        return relays().filter(relay -> trace.contacts().next(node, relay, Long.MIN_VALUE) != ContactTable.NONE)
                .count();
    }
}
