package dtn.policy.api.trace;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Messages;
import dtn.policy.api.network.ClassSpec;
import dtn.policy.api.network.NetworkSpec;
import dtn.policy.api.network.Technologies;
import dtn.policy.evaluation.replay.NodeRoles;
import dtn.policy.evaluation.replay.ReplaySetup;
import dtn.policy.network.ContactRates;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.trace.Span;
import dtn.policy.trace.Trace;
import dtn.policy.trace.read.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Checks a request's {@link NodeRoleFields}: first on their own, before the file is read, and then against the trace. */
final class NodeRoleResolver {
    /** A trace's clock counts microseconds. */
    static final double MIN_SECONDS = 1e-6;

    private static final ContactRates UNKNOWN = new ContactRates(0, 0, 0);

    final ValidationContext at;

    /** The deadline, slot, technologies and timeouts. Sizes and rates are not known yet. */
    final Network outline;

    private final NodeRoleFields fields;
    private final SpanResolver spanResolver;

    NodeRoleResolver(NodeRoleFields fields, ValidationContext at) {
        this.fields = fields;
        this.at = at;
        spanResolver = new SpanResolver(fields, at);
        requireSome(fields.sources(), "sources");
        requireSome(fields.sinks(), "sinks");
        requireSome(fields.classes(), "classes");
        outline = new Network(
                fields.deadlineSeconds(),
                requireNonNullElse(fields.slotSeconds(), NetworkSpec.DEFAULT_SLOT_SECONDS),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                0,
                outlineClasses());
        NetworkSpec.checkSlots(outline.deadlineSlots(), at);
    }

    /** Throws with every id, role and time that does not fit the trace. */
    ReplaySetup on(Trace trace) {
        NodeFinder finder = new NodeFinder(trace.nodes());
        List<Integer> sources = finder.byIds(fields.sources(), at.field("sources"));
        List<Integer> sinks = finder.byIds(fields.sinks(), at.field("sinks"));
        List<List<Integer>> members = new ArrayList<>();
        List<RelayClass> classes = new ArrayList<>();
        for (RelayClass relays : outline.classes()) {
            List<Integer> nodes = finder.ofClass(
                    fields.classes().get(classes.size()), at.field("classes").index(classes.size()));
            members.add(nodes);
            classes.add(
                    new RelayClass(relays.name(), nodes.size(), relays.technology(), UNKNOWN, relays.timeoutSeconds()));
        }
        Span span = spanResolver.on(trace.span(), fields.deadlineSeconds());
        at.throwIfFaulty();
        NodeRoles roles = new NodeRoles(
                trace.nodes().count(),
                sources,
                sinks,
                members,
                requireNonNullElse(fields.countDirectContacts(), false));
        if (roles.pairs() == 0) {
            at.field("sinks").fault("The only sink is the only source. Name a sink that differs from a source.");
        }
        for (int c = 0; c < classes.size() && roles.pairs() > 0; c++) {
            if (roles.meanRelays(c) <= 0) {
                at.field("classes")
                        .index(c)
                        .fault("The class " + Messages.quote(classes.get(c).name())
                                + " is empty: a packet's own source and sink never relay it. Give it other nodes.");
            }
        }
        at.throwIfFaulty();
        return new ReplaySetup(trace, roles, outline.withClasses(classes), span);
    }

    /** What reading and validation had to say, as a list that the caller may add to. */
    List<String> warnings(Reading log) {
        List<String> warnings = new ArrayList<>(log.warnings());
        warnings.addAll(at.warnings());
        return warnings;
    }

    private void requireSome(List<?> list, String field) {
        if (list.isEmpty()) {
            at.field(field).fault("The list of " + field + " is empty. Give at least one.");
        }
    }

    private List<RelayClass> outlineClasses() {
        Technologies known = new Technologies(fields.technologies(), at.field("technologies"));
        Set<String> names = new HashSet<>();
        List<RelayClass> classes = new ArrayList<>();
        for (TraceClassSpec spec : fields.classes()) {
            ValidationContext place = at.field("classes").index(classes.size());
            ClassSpec.checkUniqueName(spec.name(), names, place);
            if (spec.nodeIds() == null && spec.role() == null) {
                place.fault("The class " + Messages.quote(spec.name()) + " is empty. Give nodeIds or a role.");
            } else if (spec.nodeIds() != null && spec.role() != null) {
                place.fault("The class " + Messages.quote(spec.name()) + " gives both nodeIds and a role. Keep one.");
            }
            classes.add(new RelayClass(
                    spec.name(),
                    1,
                    known.find(spec.technology(), place.field("technology")),
                    UNKNOWN,
                    requireNonNullElse(spec.timeoutSeconds(), RelayClass.NO_TIMEOUT)));
        }
        known.warnOfUnused(at);
        return classes;
    }
}
