package dtn.policy.api.simulation;

import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Messages;
import dtn.policy.api.message.Names;
import dtn.policy.forwarding.Rule;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.simulation.AppliedRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Ties a caller's rule to the network that it is played on, and reports where the two disagree. */
public final class RuleInput {
    /** A rule's figures may have been rounded by this share. */
    private static final double ROUNDING = 1e-3;

    private RuleInput() {}

    /**
     * Ties classes of the same name.
     *
     * @param nodesHaveIds whether the rule's classes can also be told by the nodes that they list, so that names need not match
     * @param at the place of the rule
     */
    public static AppliedRule byName(Rule rule, Network network, boolean nodesHaveIds, ValidationContext at) {
        Map<String, RelayClass> byName = new LinkedHashMap<>();
        network.classes().forEach(relays -> byName.put(relays.name(), relays));
        // Without names the request has a fault already, and every class of the rule would look unknown.
        boolean namesAreKnown = !byName.isEmpty() && !byName.containsKey("");
        Set<String> unruled = new LinkedHashSet<>(byName.keySet());
        List<String> repriced = new ArrayList<>();
        for (int c = 0; c < rule.classes().size(); c++) {
            Rule.ClassRule ruled = rule.classes().get(c);
            RelayClass relays = byName.get(ruled.name());
            unruled.remove(ruled.name());
            if (relays == null
                    && namesAreKnown
                    && (!nodesHaveIds || ruled.members().equals(Rule.Members.UNLISTED))) {
                at.field("classes")
                        .index(c)
                        .field("name")
                        .fault(Names.unknown("class", ruled.name(), byName.keySet())
                                + " Give the rule's classes the names of the request's.");
            } else if (relays != null
                    && differ(ruled.copyJoules(), relays.technology().transmissionJoules())) {
                repriced.add(ruled.name());
            }
        }
        if (!unruled.isEmpty() && !nodesHaveIds) {
            at.warn("The rule has no class for " + Messages.some(List.copyOf(unruled))
                    + ", so those relays get no copies from it.");
        }
        if (!repriced.isEmpty()) {
            at.warn("The rule's copyJoules for " + Messages.some(repriced)
                    + " is not what the class's technology costs. The technology's cost was charged.");
        }
        checkDeadline(rule, network, at);
        return AppliedRule.byName(rule, network);
    }

    private static void checkDeadline(Rule rule, Network network, ValidationContext at) {
        if (differ(rule.deadlineSeconds(), network.deadlineSeconds())) {
            at.warn("The rule was made for a deadline of " + Messages.number(rule.deadlineSeconds())
                    + " s, and was played with " + Messages.number(network.deadlineSeconds()) + " s.");
        }
    }

    /** Whether two figures differ by more than rounding. */
    public static boolean differ(double one, double other) {
        return Math.abs(one - other) > ROUNDING * Math.max(one, other);
    }
}
