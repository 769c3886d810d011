package dtn.policy.web.policy;

import static dtn.policy.web.json.Bounded.By.MAX_CLASSES;
import static java.util.Objects.requireNonNullElse;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.Policy;
import dtn.policy.service.EvaluationJob;
import dtn.policy.web.json.Bounded;
import dtn.policy.web.json.Doc;
import dtn.policy.web.json.Optionals;
import dtn.policy.web.json.Place;
import dtn.policy.web.json.Range;
import dtn.policy.web.network.NetworkSpec;
import dtn.policy.web.network.PolicyInput;
import dtn.policy.web.network.Ranges;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("A network, and a policy to score on it.")
record EvaluationRequest(
        NetworkSpec network,

        @Doc(PolicyInput.THRESHOLDS) @Range @Bounded(MAX_CLASSES)
        List<Double> thresholds,

        @Doc(Docs.MODEL) @Nullable ModelKind model,

        @Doc("A budget to compare the policy's cost with.") @Range(max = Ranges.MAX_JOULES) @Nullable
        Double budgetJoules) {

    EvaluationJob toJob(Place at) {
        ModelKind kind = requireNonNullElse(model, ModelKind.EXACT);
        Network checked = network.toNetwork(kind, at.field("network"));
        Policy policy = PolicyInput.toPolicy(thresholds, null, checked, kind, at);
        return new EvaluationJob(checked, kind, policy, Optionals.of(budgetJoules), at.warnings());
    }
}
