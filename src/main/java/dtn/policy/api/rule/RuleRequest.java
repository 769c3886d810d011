package dtn.policy.api.rule;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.job.Request;
import dtn.policy.api.job.SearchFields;
import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Range;
import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.network.NetworkSpec;
import dtn.policy.api.network.Ranges;
import dtn.policy.network.ModelKind;
import org.jspecify.annotations.Nullable;

@Doc("A network, with exactly one of budgetJoules and targetDeliveryProbability.")
public record RuleRequest(
        NetworkSpec network,

        @Doc("The mean energy that the source may spend on one packet.") @Range(max = Ranges.MAX_JOULES) @Nullable
        Double budgetJoules,

        @Doc("In place of a budget: asks for the cheapest rule that delivers with this probability.")
        @Range(max = 1)
        @Nullable
        Double targetDeliveryProbability,

        @Doc(MAX_STANDARD_ERROR) @Range(min = FINEST_ERROR, max = COARSEST_ERROR) @Nullable
        Double maxStandardError,

        @Doc(TIME_LIMIT) @Range(aboveMin = true) @Nullable Double timeLimitSeconds)
        implements Request<RuleJob> {
    public static final String MAX_STANDARD_ERROR =
            "The largest standard error of a delivery probability. Default 0.002.";
    public static final String TIME_LIMIT =
            "When to stop and return the best so far. Default 5. By default the server caps it at 60.";
    public static final double FINEST_ERROR = 1e-4;
    public static final double COARSEST_ERROR = 0.05;
    public static final double DEFAULT_ERROR = 0.002;

    @Override
    public RuleJob toJob(ValidationContext at) {
        return new RuleJob(
                network.toNetwork(ModelKind.EXACT, at.field("network")),
                SearchFields.aim(budgetJoules, targetDeliveryProbability, at),
                requireNonNullElse(maxStandardError, DEFAULT_ERROR),
                SearchFields.timeLimitSeconds(timeLimitSeconds, at),
                at.warnings());
    }
}
