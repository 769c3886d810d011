package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.ContactSequence;
import dtn.policy.evaluation.fleet.Deployment;
import dtn.policy.learning.validation.Excerpt;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import dtn.policy.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A deployment, and all of a log that a fleet for it may be learned from. */
public record FleetTask(Deployment deployment, Trace trace, ContactSequence contacts) {
    /**
     * The task on an {@link Excerpt} of the log, without the contacts that are too short for any packet.
     *
     * @param keepsAllSources whether a source without contacts in the span stays one. It must not if the request did not
     *     name it, and only later time shows that it exists.
     */
    public static FleetTask of(Deployment given, Trace log, Span span, boolean keepsAllSources) {
        List<Integer> named = new ArrayList<>(given.sinks());
        named.addAll(keepsAllSources ? given.sources() : List.of());
        ContactTable table = log.contacts();
        boolean[] isSink = given.sinkFlags();
        long[] needs = IntStream.range(0, given.nodeCount())
                .mapToLong(node -> isSink[node]
                        ? Long.MAX_VALUE
                        : Micros.of(given.equipment().get(node).radio().transferSeconds()))
                .toArray();
        Excerpt excerpt = new Excerpt(
                log,
                span,
                named,
                contact -> Math.min(span.toMicros(), table.endMicros(contact)) - table.startMicros(contact)
                        >= Math.min(needs[table.lowerNode(contact)], needs[table.higherNode(contact)]));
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
