package dtn.policy.gateway.control;

import dtn.policy.forwarding.budget.Pacing;
import org.jspecify.annotations.Nullable;

/**
 * What an operator lets a node spend and store. It has a budget or a battery, or neither.
 *
 * @param budgetJoules the mean cost of a packet's copies to hold
 */
public record NodeLimits(
        @Nullable Double budgetJoules, @Nullable Supply battery, long maxStoredBytes) {
    public static final NodeLimits NONE = ofBudget(null);

    /** A battery's refill and size. */
    public record Supply(double joulesPerDay, double capacityJoules) {}

    /** The most that a packet's value is multiplied by. */
    public double maxValueScale() {
        return budgetJoules == null ? 1 : Pacing.MAX_SCALE;
    }

    public static NodeLimits ofBudget(@Nullable Double budgetJoules) {
        return new NodeLimits(budgetJoules, null, Long.MAX_VALUE);
    }

    public static NodeLimits ofBattery(double joulesPerDay, double capacityJoules) {
        return new NodeLimits(null, new Supply(joulesPerDay, capacityJoules), Long.MAX_VALUE);
    }
}
