package dtn.policy.simulation;

import dtn.policy.forwarding.Rule;
import dtn.policy.network.Network;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/**
 * A rule, and which of its classes each relay of a scenario is in.
 *
 * @param ruleClassOf from a node and its class in the scenario to its class in the rule, or {@link Rule#NO_CLASS}
 */
public record AppliedRule(Rule rule, IntBinaryOperator ruleClassOf) {
    /** Ties each class of the network to the rule's class of the same name, if there is one. */
    public static AppliedRule byName(Rule rule, Network network) {
        Map<String, Integer> indices = new HashMap<>();
        rule.classes().forEach(relays -> indices.put(relays.name(), indices.size()));
        int[] ruleClasses = network.classes().stream()
                .mapToInt(relays -> indices.getOrDefault(relays.name(), Rule.NO_CLASS))
                .toArray();
        return new AppliedRule(rule, (node, relayClass) -> ruleClasses[relayClass]);
    }

    /** Looks each node's class up in an array, which must not change afterwards. */
    public static AppliedRule byNode(Rule rule, int[] ruleClassOfNode) {
        return new AppliedRule(rule, (node, relayClass) -> ruleClassOfNode[node]);
    }
}
