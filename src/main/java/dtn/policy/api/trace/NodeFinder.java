package dtn.policy.api.trace;

import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Messages;
import dtn.policy.api.message.Names;
import dtn.policy.trace.Nodes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;

/** Turns a request's node ids and roles into a trace's node numbers, and reports those that do not fit. */
public final class NodeFinder {
    private final Nodes nodes;
    private final Map<String, List<Integer>> byRole;
    private final Map<Integer, String> classOfNode = new HashMap<>();

    public NodeFinder(Nodes nodes) {
        this.nodes = nodes;
        byRole = nodes.byRole();
    }

    public OptionalInt byId(String id, ValidationContext at) {
        OptionalInt node = nodes.find(id);
        if (node.isEmpty()) {
            at.fault("The trace has no node " + Messages.quote(id) + ". Its ids look like "
                    + Messages.quote(nodes.id(0)) + ", and /v1/traces/summary lists the busiest.");
        }
        return node;
    }

    public List<Integer> byIds(List<String> ids, ValidationContext at) {
        Set<Integer> found = new LinkedHashSet<>();
        for (int i = 0; i < ids.size(); i++) {
            OptionalInt node = byId(ids.get(i), at.index(i));
            if (node.isPresent() && !found.add(node.getAsInt())) {
                at.index(i).fault("The node " + Messages.quote(ids.get(i)) + " is listed twice. Name each once.");
            }
        }
        return List.copyOf(found);
    }

    /** The nodes of a class, none of which may belong to a class before it. */
    public List<Integer> ofClass(TraceClassSpec spec, ValidationContext at) {
        List<Integer> members = spec.nodeIds() != null
                ? byIds(spec.nodeIds(), at.field("nodeIds"))
                : withRole(Objects.requireNonNull(spec.role()), at.field("role"));
        for (int node : members) {
            String earlier = classOfNode.putIfAbsent(node, spec.name());
            if (earlier != null) {
                at.fault("The node " + Messages.quote(nodes.id(node)) + " is already in the class "
                        + Messages.quote(earlier) + ". Put each node in one class.");
                break;
            }
        }
        return members;
    }

    private List<Integer> withRole(String role, ValidationContext at) {
        List<Integer> members = byRole.get(role);
        if (members == null) {
            at.fault(
                    byRole.isEmpty()
                            ? "The trace has no roles, so no node is a " + Messages.quote(role) + ". Give nodeIds."
                            : Names.unknown("role", role, byRole.keySet()));
            return List.of();
        }
        return members;
    }
}
