package dtn.policy.api.policy;

import dtn.policy.network.ModelKind;
import java.util.List;

/** A scored policy, with its delivery over time. */
public record EvaluationResult(ModelKind model, Assessment assessment, List<Point> curve, List<String> warnings) {

    /** The chance of a delivery in the first {@code seconds}. */
    public record Point(double seconds, double deliveryProbability) {}
}
