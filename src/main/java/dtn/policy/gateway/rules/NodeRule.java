package dtn.policy.gateway.rules;

import dtn.policy.forwarding.Fleet;
import dtn.policy.forwarding.NodeClasses;
import dtn.policy.forwarding.Router;
import dtn.policy.forwarding.Rule;
import dtn.policy.forwarding.RuleRouter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** A rule as one node follows it: alone, with the operator's classes for nodes that it does not list, or in a fleet. */
public final class NodeRule {
    /** In the operator's map, every node that is not named. */
    public static final String OTHER_NODES = "*";

    /** A rule names no exponent of its own. With this one, a battery that is a fifth empty asks 2.4 times the value. */
    public static final double BATTERY_EXPONENT = 4;

    private final Rule rule;
    private final ToIntFunction<String> classOf;
    private final List<Double> hopFactors;
    private final double batteryExponent;

    public NodeRule(Rule rule, Map<String, String> classNames) {
        this(rule, classNames, BATTERY_EXPONENT);
    }

    /** @param classNames by node. Classes that this rule lacks are ignored, as they may be another rule's. */
    NodeRule(Rule rule, Map<String, String> classNames, double batteryExponent) {
        NodeClasses classes = NodeClasses.of(rule);
        this.rule = rule;
        this.batteryExponent = batteryExponent;
        classOf = node -> classes.classOf(node, classNames.get(node), classNames.get(OTHER_NODES));
        hopFactors = List.of();
    }

    /** @param groupOf the name of a node's group, if it has one */
    NodeRule(Fleet.Group group, Function<String, Optional<String>> groupOf) {
        NodeClasses classes = NodeClasses.of(group.rule());
        rule = group.rule();
        classOf = node -> classes.classNamed(groupOf.apply(node).orElse(null));
        hopFactors = group.hopFactors();
        batteryExponent = group.batteryExponent();
    }

    public Rule rule() {
        return rule;
    }

    /** An index into the rule's classes, or {@link Rule#NO_CLASS}. */
    public int classOf(String node) {
        return classOf.applyAsInt(node);
    }

    /** {@code classOfNeighbour} goes from the caller's number for a peer to {@link #classOf} it. */
    public Router router(IntUnaryOperator classOfNeighbour) {
        return new RuleRouter(rule, classOfNeighbour, hopFactors, batteryExponent);
    }

    /** Whether a bundle may get copies after so many hand-overs. */
    public boolean passesOnAfter(int hops) {
        return hops > 0 && hops <= hopFactors.size() && hopFactors.get(hops - 1) > 0;
    }

    Optional<Rule.ClassRule> classRuleOf(String node) {
        int c = classOf(node);
        return c == Rule.NO_CLASS
                ? Optional.empty()
                : Optional.of(rule.classes().get(c));
    }
}
