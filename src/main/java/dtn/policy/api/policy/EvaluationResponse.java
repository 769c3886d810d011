package dtn.policy.api.policy;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Optionals;
import dtn.policy.network.ModelKind;
import dtn.policy.optimization.multihop.Estimate;
import dtn.policy.optimization.multihop.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("What a policy delivers and costs.")
public record EvaluationResponse(
        @Doc(FieldDocs.MODEL_USED) ModelKind model,
        @Doc(FieldDocs.DELIVERY) double deliveryProbability,
        @Doc(FieldDocs.MINUS_LOG_MISS) double minusLogMiss,
        @Doc(FieldDocs.EXACT_DELIVERY) @Nullable Double exactDeliveryProbability,
        @Doc(FieldDocs.METHOD) @Nullable Method method,
        @Doc(FieldDocs.STANDARD_ERROR) @Nullable Double standardError,
        @Doc(FieldDocs.RELAY_COPIES) @Nullable Double expectedRelayCopies,
        List<ClassReport> classes,
        EnergyReport energy,

        @Doc("Delivery by time, at up to 100 moments. The last is the deadline.")
        List<DeliveryPoint> deliveryCurve,

        @Doc(FieldDocs.WARNINGS) List<String> warnings) {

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
    public record DeliveryPoint(
            @Doc("The time since the packet's creation.") double seconds,

            @Doc("The chance that the packet has reached the sink by then.")
            double deliveryProbability) {}
}
