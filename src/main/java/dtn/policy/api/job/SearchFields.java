package dtn.policy.api.job;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Messages;
import dtn.policy.optimization.Aim;
import org.jspecify.annotations.Nullable;

/** Validates the fields that every search has: a budget or a target, and a time limit. */
public final class SearchFields {
    private static final double DEFAULT_TIME_LIMIT_SECONDS = 5;

    private SearchFields() {}

    /** {@code at} is the place of the object that has the two fields. */
    public static Aim aim(
            @Nullable Double budgetJoules, @Nullable Double targetDeliveryProbability, ValidationContext at) {
        if (budgetJoules == null && targetDeliveryProbability == null) {
            at.field("budgetJoules").fault("Give budgetJoules, or targetDeliveryProbability in its place.");
        }
        if (budgetJoules != null && targetDeliveryProbability != null) {
            at.field("targetDeliveryProbability")
                    .fault("The request gives both budgetJoules and targetDeliveryProbability. Keep one.");
        }
        return targetDeliveryProbability == null
                ? new Aim.Budget(requireNonNullElse(budgetJoules, Double.NaN))
                : new Aim.Target(targetDeliveryProbability);
    }

    /** The time limit that was asked for, or the default, within the cap. */
    public static double timeLimitSeconds(@Nullable Double asked, ValidationContext at) {
        double seconds = requireNonNullElse(asked, DEFAULT_TIME_LIMIT_SECONDS);
        double cap = at.limits().maxTimeLimitSeconds();
        if (seconds > cap && seconds != DEFAULT_TIME_LIMIT_SECONDS) {
            at.warn("timeLimitSeconds was capped at " + Messages.number(cap) + ". For more, "
                    + Messages.raise("dtn.limits.max-time-limit-seconds"));
        }
        return Math.min(seconds, cap);
    }
}
