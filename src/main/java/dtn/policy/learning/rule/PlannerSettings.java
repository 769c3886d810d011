package dtn.policy.learning.rule;

import java.util.List;

/**
 * The settings that turn chances into a rule.
 *
 * @param discount a copy with chance g multiplies the packet's value by this and by 1 − g. It is 1 if relays deliver
 *     independently, and less if they tend to fail together, as when the sink is away.
 * @param lookAhead the share of the usual later meetings that the source counts on when it waits for a better relay
 */
record PlannerSettings(double discount, double lookAhead) {
    static final PlannerSettings USUAL = new PlannerSettings(0.55, 1);

    static final List<PlannerSettings> OTHERS = List.of(
            new PlannerSettings(1, 1),
            new PlannerSettings(1, 0.5),
            new PlannerSettings(0.55, 0.4),
            new PlannerSettings(0.3, 1));

    double valueFactor(double chance) {
        return discount * (1 - chance);
    }
}
