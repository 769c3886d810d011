package dtn.policy.gateway.rules;

import dtn.policy.forwarding.Rule;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules in force, by destination. */
public final class RuleBook {
    /** The key of the rule for destinations that have none of their own. */
    public static final String ANY_DESTINATION = "*";

    private final Map<String, NodeRule> rules;
    private final double dearestCopyJoules;

    /** @param rules by endpoint, by node name, or under {@link #ANY_DESTINATION} */
    public RuleBook(Map<String, NodeRule> rules) {
        this.rules = Map.copyOf(rules);
        dearestCopyJoules = rules.values().stream()
                .flatMap(rule -> rule.rule().classes().stream())
                .mapToDouble(Rule.ClassRule::copyJoules)
                .max()
                .orElse(0);
    }

    /** The most specific rule, or null if the bundle is to wait for its destination. */
    public @Nullable NodeRule ruleFor(String endpoint, String node) {
        return rules.getOrDefault(endpoint, rules.getOrDefault(node, rules.get(ANY_DESTINATION)));
    }

    public double dearestCopyJoules() {
        return dearestCopyJoules;
    }
}
