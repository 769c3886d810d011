package dtn.policy.learning.rule;

import dtn.policy.evaluation.replay.NodeRoles;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Nodes;
import dtn.policy.trace.Span;
import dtn.policy.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One source and one sink in a log, and who may relay between them.
 *
 * @param network the deadline, the slot and the classes of {@code roles}; its rates are not read
 * @param anyNodeRelays whether there is one class, which also takes nodes that the log has not shown yet
 */
public record LearningTask(Trace trace, int source, int sink, NodeRoles roles, Network network, boolean anyNodeRelays) {
    /**
     * The task on a copy of the log that holds nothing from outside a span, not even the ids of nodes. Learning from
     * this copy is what keeps later time from influencing a rule.
     *
     * @param named nodes to keep although they have no contact in the span
     */
    public LearningTask within(Span span, Set<Integer> named) {
        ContactTable all = trace.contacts();
        int[] inside = IntStream.range(0, all.count())
                .filter(contact -> PairTimeline.overlaps(all, contact, span))
                .toArray();
        BitSet kept = new BitSet();
        named.forEach(kept::set);
        kept.set(source);
        kept.set(sink);
        for (int contact : inside) {
            kept.set(all.lowerNode(contact));
            kept.set(all.higherNode(contact));
        }
        int[] old = kept.stream().toArray();
        int[] renumbered = new int[nodeCount()];
        List<List<Integer>> classes = new ArrayList<>();
        network.classes().forEach(relays -> classes.add(new ArrayList<>()));
        for (int node = 0; node < old.length; node++) {
            renumbered[old[node]] = node;
            if (roles.classOf(old[node]) != NodeRoles.NO_CLASS) {
                classes.get(roles.classOf(old[node])).add(node);
            }
        }
        long[] pairs = new long[inside.length];
        long[] starts = new long[inside.length];
        long[] ends = new long[inside.length];
        for (int i = 0; i < inside.length; i++) {
            pairs[i] = ContactTable.pair(renumbered[all.lowerNode(inside[i])], renumbered[all.higherNode(inside[i])]);
            starts[i] = Math.max(span.fromMicros(), all.startMicros(inside[i]));
            ends[i] = Math.min(span.toMicros(), all.endMicros(inside[i]));
        }
        Nodes nodes =
                new Nodes(Arrays.stream(old).mapToObj(trace.nodes()::id).toList(), Collections.nCopies(old.length, ""));
        int from = renumbered[source];
        int to = renumbered[sink];
        return new LearningTask(
                new Trace(nodes, new ContactTable(pairs, starts, ends, inside.length, old.length), span),
                from,
                to,
                new NodeRoles(old.length, List.of(from), List.of(to), classes, roles.directContacts()),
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
