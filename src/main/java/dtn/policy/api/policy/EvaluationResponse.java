package dtn.policy.api.policy;

import dtn.policy.api.json.Doc;
import dtn.policy.evaluation.Estimate;
import dtn.policy.evaluation.Method;
import dtn.policy.network.ModelKind;
import java.util.List;
import java.util.stream.IntStream;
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

    static EvaluationResponse of(ModelKind model, Assessment assessment, double[] curveSeconds, List<String> warnings) {
        List<Double> curve = assessment.estimate().deliveryCurve();
        return new EvaluationResponse(
                model,
                assessment.evaluation().deliveryProbability(),
                assessment.evaluation().minusLogMiss(),
                assessment.exactDeliveryProbability(),
                assessment.relayed().map(Estimate::method).orElse(null),
                assessment.relayed().map(Estimate::standardError).orElse(null),
                assessment.relayed().map(Estimate::totalRelayCopies).orElse(null),
                ClassReport.allOf(assessment),
                EnergyReport.of(assessment),
                IntStream.range(0, curveSeconds.length)
                        .mapToObj(point -> new DeliveryPoint(curveSeconds[point], curve.get(point)))
                        .toList(),
                warnings);
    }

    @Doc("One point of a delivery curve.")
    public record DeliveryPoint(
            @Doc("The time since the packet's creation.") double seconds,

            @Doc("The chance that the packet has reached the sink by then.")
            double deliveryProbability) {}
}
