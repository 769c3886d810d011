package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.ContactSequence;
import dtn.policy.evaluation.fleet.Deployment;
import dtn.policy.learning.features.PairTimeline;
import dtn.policy.learning.validation.Excerpt;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import dtn.policy.trace.Trace;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A deployment, and all of a log that a fleet for it may be learned from. */
public record FleetTask(Deployment deployment, Trace trace, ContactSequence contacts) {
    /**
     * The task on an {@link Excerpt} of the log, without the contacts that are too short for any packet.
     *
     * @param named nodes to keep although they have no contact in the span. No node may be kept that only later time shows.
     */
    public static FleetTask of(Deployment given, Trace log, Span span, Collection<Integer> named) {
        ContactTable table = log.contacts();
        Set<Integer> kept = new HashSet<>(named);
        kept.addAll(given.sinks());
        boolean[] isSink = given.sinkFlags();
        long[] needs = IntStream.range(0, given.nodeCount())
                .mapToLong(node -> isSink[node]
                        ? Long.MAX_VALUE
                        : Micros.of(given.equipment().get(node).radio().transferSeconds()))
                .toArray();
        IntPredicate usable =
                contact -> Math.min(span.toMicros(), table.endMicros(contact)) - table.startMicros(contact)
                        >= Math.min(needs[table.lowerNode(contact)], needs[table.higherNode(contact)]);
        IntStream.range(0, table.count())
                .filter(contact -> PairTimeline.overlaps(table, contact, span) && !usable.test(contact))
                .forEach(contact -> kept.addAll(List.of(table.lowerNode(contact), table.higherNode(contact))));
        Excerpt excerpt = new Excerpt(log, span, kept, usable);
        Trace trace = excerpt.trace();
        List<Integer> nodes = IntStream.range(0, trace.nodes().count()).boxed().toList();
        Deployment deployment = new Deployment(
                trace.nodes(),
                given.sinks().stream().map(excerpt::renumbered).toList(),
                sources(given, excerpt, nodes),
                nodes.stream()
                        .map(node -> given.equipment().get(excerpt.original(node)))
                        .toList(),
                given.deadlineMicros(),
                given.everyMicros());
        return new FleetTask(deployment, trace, ContactSequence.of(trace.contacts(), span));
    }

    private static List<Integer> sources(Deployment given, Excerpt excerpt, List<Integer> nodes) {
        boolean[] isSource = new boolean[given.nodeCount()];
        given.sources().forEach(source -> isSource[source] = true);
        return nodes.stream().filter(node -> isSource[excerpt.original(node)]).toList();
    }

    public FleetTask withPacketsEvery(long micros) {
        return new FleetTask(deployment.withPacketsEvery(micros), trace, contacts);
    }

    public Span span() {
        return trace.span();
    }

    public double deadlineSeconds() {
        return Micros.toSeconds(deployment.deadlineMicros());
    }
}
