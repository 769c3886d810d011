package dtn.policy.api.policy;

import dtn.policy.api.job.JobId;
import dtn.policy.api.json.Doc;
import dtn.policy.api.network.RuleSpec;
import dtn.policy.evaluation.Estimate;
import dtn.policy.evaluation.Method;
import dtn.policy.forwarding.Rule;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Policy;
import dtn.policy.optimization.AlgorithmKind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Doc("A policy, with what it delivers and costs.")
public record PolicyResponse(
        @Doc("SHA-256, in hex, of the validated request and the solver's version.")
        String id,

        @Doc(FieldDocs.MODEL_USED) ModelKind model,
        @Doc("The algorithm that chose the policy.") AlgorithmKind algorithm,

        @Doc("Per class, for how many slots the source hands a copy to each relay that it meets.")
        List<Double> thresholds,

        @Doc("With budgetMode hard: per class, the most copies that the source hands out.") @Nullable
        List<Integer> copyLimits,

        @Doc(FieldDocs.DELIVERY) double deliveryProbability,
        @Doc(FieldDocs.MINUS_LOG_MISS) double minusLogMiss,
        @Doc(FieldDocs.EXACT_DELIVERY) @Nullable Double exactDeliveryProbability,
        @Doc(FieldDocs.METHOD) @Nullable Method method,
        @Doc(FieldDocs.STANDARD_ERROR) @Nullable Double standardError,
        @Doc(FieldDocs.RELAY_COPIES) @Nullable Double expectedRelayCopies,
        List<ClassReport> classes,
        EnergyReport energy,

        @Doc("With relaying: only for maxHops 2 with the algorithm optimal, grid or fluid.") @Nullable
        Optimality optimality,

        @Nullable PublishedClaims published,

        @Doc("With includeRule: the same policy as a rule.") @Nullable
        RuleSpec rule,

        @Doc(FieldDocs.WARNINGS) List<String> warnings) {

    static PolicyResponse of(
            PolicyJob job,
            Assessment assessment,
            @Nullable Optimality optimality,
            @Nullable PublishedClaims published,
            List<String> warnings) {
        Policy policy = assessment.policy();
        return new PolicyResponse(
                JobId.of(job),
                job.model(),
                job.algorithm(),
                Arrays.stream(policy.thresholds()).boxed().toList(),
                policy.hasCopyLimits()
                        ? IntStream.range(0, policy.classCount())
                                .mapToObj(policy::copyLimit)
                                .toList()
                        : null,
                assessment.evaluation().deliveryProbability(),
                assessment.evaluation().minusLogMiss(),
                assessment.exactDeliveryProbability(),
                assessment.relayed().map(Estimate::method).orElse(null),
                assessment.relayed().map(Estimate::standardError).orElse(null),
                assessment.relayed().map(Estimate::totalRelayCopies).orElse(null),
                ClassReport.allOf(assessment),
                EnergyReport.of(assessment),
                optimality,
                published,
                job.includeRule() ? RuleSpec.of(Rule.of(job.network(), policy)) : null,
                warnings);
    }
}
