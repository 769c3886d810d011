package dtn.policy.gateway.rules;

import dtn.policy.forwarding.Rule;
import dtn.policy.network.RelayClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A rule, and the class of each node under it. A node is in the class that lists it, or else in the one that the
 * operator's map names, or else in the one for other nodes.
 */
public final class NodeRule {
    /** In the operator's map, every node that is not named. */
    public static final String OTHER_NODES = "*";

    private final Rule rule;
    private final Map<String, Integer> classOfNode = new HashMap<>();
    private final int classOfOthers;

    /** @param classNames by node. Classes that this rule lacks are ignored, as they may be another rule's. */
    public NodeRule(Rule rule, Map<String, String> classNames) {
        this.rule = rule;
        List<String> names = rule.classes().stream().map(Rule.ClassRule::name).toList();
        classNames.forEach((node, name) -> {
            if (names.contains(name)) {
                classOfNode.put(node, names.indexOf(name));
            }
        });
        int others = Rule.NO_CLASS;
        for (int c = 0; c < names.size(); c++) {
            Rule.Members members = rule.classes().get(c).members();
            for (String node : members.nodeIds()) {
                classOfNode.put(node, c);
            }
            others = members.otherNodes() ? c : others;
        }
        classOfOthers = classOfNode.getOrDefault(OTHER_NODES, others);
    }

    public Rule rule() {
        return rule;
    }

    /** An index into the rule's classes, or {@link Rule#NO_CLASS}. */
    public int classOf(String node) {
        return classOfNode.getOrDefault(node, classOfOthers);
    }

    /** How long a node keeps a copy as a relay. */
    public double timeoutSecondsOf(String node) {
        int c = classOf(node);
        return c == Rule.NO_CLASS
                ? RelayClass.NO_TIMEOUT
                : rule.classes().get(c).timeoutSeconds();
    }

    boolean coversNoNode() {
        return classOfNode.isEmpty() && classOfOthers == Rule.NO_CLASS;
    }
}
