package dtn.policy.forwarding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds a node's class in a rule, or its group in a fleet. A node is in the one that lists it, or else in the one that
 * the caller names for it, or else in the one for other nodes.
 */
public final class NodeClasses {
    private final Map<String, Integer> byNode = new HashMap<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final int ofOtherNodes;

    NodeClasses(List<String> names, List<Rule.Members> members) {
        int others = Rule.NO_CLASS;
        for (int c = 0; c < names.size(); c++) {
            byName.putIfAbsent(names.get(c), c);
            for (String id : members.get(c).nodeIds()) {
                byNode.put(id, c);
            }
            others = members.get(c).otherNodes() ? c : others;
        }
        ofOtherNodes = others;
    }

    public static NodeClasses of(Rule rule) {
        return new NodeClasses(
                rule.classes().stream().map(Rule.ClassRule::name).toList(),
                rule.classes().stream().map(Rule.ClassRule::members).toList());
    }

    /**
     * The index of a node's class, or {@link Rule#NO_CLASS}.
     *
     * @param classNames to try in turn for a node that no class lists. Nulls and unknown names are passed over.
     */
    public int classOf(String nodeId, @Nullable String... classNames) {
        int found = byNode.getOrDefault(nodeId, Rule.NO_CLASS);
        for (int i = 0; found == Rule.NO_CLASS && i < classNames.length; i++) {
            found = classNamed(classNames[i]);
        }
        return found == Rule.NO_CLASS ? ofOtherNodes : found;
    }

    /** The index of the class of this name, or {@link Rule#NO_CLASS}. */
    public int classNamed(@Nullable String name) {
        return byName.getOrDefault(name, Rule.NO_CLASS);
    }
}
