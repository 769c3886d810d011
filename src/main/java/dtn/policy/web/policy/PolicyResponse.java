package dtn.policy.web.policy;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Policy;
import dtn.policy.multihop.Estimate;
import dtn.policy.multihop.Method;
import dtn.policy.service.AlgorithmKind;
import dtn.policy.service.Assessment;
import dtn.policy.service.PolicyResult;
import dtn.policy.service.Proof;
import dtn.policy.web.json.Doc;
import dtn.policy.web.json.Optionals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Doc("A policy, with what it delivers and costs.")
record PolicyResponse(
        @Doc("SHA-256, in hex, of the validated request and the solver's version.")
        String id,

        @Doc(Docs.MODEL_USED) ModelKind model,
        @Doc("The algorithm that chose the policy.") AlgorithmKind algorithm,

        @Doc("Per class, for how many slots the source hands a copy to each relay that it meets.")
        List<Double> thresholds,

        @Doc("With budgetMode hard: per class, the most copies that the source hands out.") @Nullable
        List<Integer> copyLimits,

        @Doc(Docs.DELIVERY) double deliveryProbability,
        @Doc(Docs.MINUS_LOG_MISS) double minusLogMiss,
        @Doc(Docs.EXACT_DELIVERY) @Nullable Double exactDeliveryProbability,
        @Doc(Docs.METHOD) @Nullable Method method,
        @Doc(Docs.STANDARD_ERROR) @Nullable Double standardError,
        @Doc(Docs.RELAY_COPIES) @Nullable Double expectedRelayCopies,
        List<ClassReport> classes,
        EnergyReport energy,
        @Doc("Absent with relaying.") @Nullable Optimality optimality,
        @Nullable PublishedClaims published,
        @Doc(Docs.WARNINGS) List<String> warnings) {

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
