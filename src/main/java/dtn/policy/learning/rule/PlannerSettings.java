package dtn.policy.learning.rule;

import java.util.List;

/**
 * The settings that turn chances into a rule.
 *
 * @param correlation a copy with chance g multiplies the packet's value by (1 − g) to this power. It is 1 if relays
 *     deliver independently, and more if they tend to fail together, as when the sink is away.
 * @param lookAhead the share of the usual later meetings that the source counts on when it waits for a better relay.
 *     It is below 1 because meetings come in bursts, and many packets see none.
 */
record PlannerSettings(double correlation, double lookAhead) {
    static final PlannerSettings USUAL = new PlannerSettings(2, 0.5);

    static final List<PlannerSettings> OTHERS = List.of(
            new PlannerSettings(1, 0.5),
            new PlannerSettings(1, 1),
            new PlannerSettings(4, 0.5),
            new PlannerSettings(2, 0.15));

    double valueFactor(double chance) {
        return Math.pow(1 - chance, correlation);
    }
}
