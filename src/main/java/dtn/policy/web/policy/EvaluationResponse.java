package dtn.policy.web.policy;

import dtn.policy.model.ModelKind;
import dtn.policy.multihop.Estimate;
import dtn.policy.multihop.Method;
import dtn.policy.service.Assessment;
import dtn.policy.service.EvaluationResult;
import dtn.policy.web.json.Doc;
import dtn.policy.web.json.Optionals;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("What a policy delivers and costs.")
record EvaluationResponse(
        @Doc(Docs.MODEL_USED) ModelKind model,
        @Doc(Docs.DELIVERY) double deliveryProbability,
        @Doc(Docs.MINUS_LOG_MISS) double minusLogMiss,
        @Doc(Docs.EXACT_DELIVERY) @Nullable Double exactDeliveryProbability,
        @Doc(Docs.METHOD) @Nullable Method method,
        @Doc(Docs.STANDARD_ERROR) @Nullable Double standardError,
        @Doc(Docs.RELAY_COPIES) @Nullable Double expectedRelayCopies,
        List<ClassReport> classes,
        EnergyReport energy,

        @Doc("Delivery by time, at up to 100 moments. The last is the deadline.")
        List<DeliveryPoint> deliveryCurve,

        @Doc(Docs.WARNINGS) List<String> warnings) {

    static EvaluationResponse of(EvaluationResult result) {
        Assessment assessment = result.assessment();
        return new EvaluationResponse(
                result.model(),
                assessment.evaluation().deliveryProbability(),
                assessment.evaluation().minusLogMiss(),
                Optionals.orNull(assessment.exactDeliveryProbability()),
                assessment.relayed().map(Estimate::method).orElse(null),
                assessment.relayed().map(Estimate::standardError).orElse(null),
                assessment.relayed().map(Estimate::totalRelayCopies).orElse(null),
                ClassReport.allOf(assessment),
                EnergyReport.of(assessment),
                result.curve().stream()
                        .map(point -> new DeliveryPoint(point.seconds(), point.deliveryProbability()))
                        .toList(),
                result.warnings());
    }

    @Doc("One point of a delivery curve.")
    record DeliveryPoint(
            @Doc("The time since the packet's creation.") double seconds,

            @Doc("The chance that the packet has reached the sink by then.")
            double deliveryProbability) {}
}
