package dtn.policy.api.policy;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Optionals;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Policy;
import dtn.policy.optimization.multihop.Estimate;
import dtn.policy.optimization.multihop.Method;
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
        @Doc("Absent with relaying.") @Nullable Optimality optimality,
        @Nullable PublishedClaims published,
        @Doc(FieldDocs.WARNINGS) List<String> warnings) {

    static PolicyResponse of(String id, PolicyResult result) {
        Assessment assessment = result.assessment();
        Policy policy = assessment.policy();
        return new PolicyResponse(
                id,
                result.job().model(),
                result.job().algorithm(),
                Arrays.stream(policy.thresholds()).boxed().toList(),
                policy.hasCopyLimits()
                        ? IntStream.range(0, policy.classCount())
                                .mapToObj(policy::copyLimit)
                                .toList()
                        : null,
                assessment.evaluation().deliveryProbability(),
                assessment.evaluation().minusLogMiss(),
                Optionals.orNull(assessment.exactDeliveryProbability()),
                assessment.relayed().map(Estimate::method).orElse(null),
                assessment.relayed().map(Estimate::standardError).orElse(null),
                assessment.relayed().map(Estimate::totalRelayCopies).orElse(null),
                ClassReport.allOf(assessment),
                EnergyReport.of(assessment),
                result.proof()
                        .map(proof -> Optimality.of(proof, result.timedOut()))
                        .orElse(null),
                result.proof()
                        .flatMap(Proof::published)
                        .map(PublishedClaims::of)
                        .orElse(null),
                result.warnings());
    }
}
