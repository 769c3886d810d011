package dtn.policy.web.policy;

import static dtn.policy.web.json.Bounded.By.MAX_CLASSES;
import static java.util.Objects.requireNonNullElse;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.Policy;
import dtn.policy.service.EvaluationJob;
import dtn.policy.service.RelayingJob;
import dtn.policy.web.json.Bounded;
import dtn.policy.web.json.Doc;
import dtn.policy.web.json.Optionals;
import dtn.policy.web.json.Place;
import dtn.policy.web.json.Range;
import dtn.policy.web.network.NetworkSpec;
import dtn.policy.web.network.PolicyInput;
import dtn.policy.web.network.Ranges;
import dtn.policy.web.network.RelayingSpec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Doc("A network, and a policy to score on it.")
record EvaluationRequest(
        NetworkSpec network,

        @Doc(PolicyInput.THRESHOLDS) @Range @Bounded(MAX_CLASSES)
        List<Double> thresholds,

        @Doc(PolicyInput.COPY_LIMITS) @Range @Bounded(MAX_CLASSES) @Nullable
        List<Integer> copyLimits,

        @Doc(Docs.MODEL) @Nullable ModelKind model,

        @Doc("A budget to compare the policy's cost with.") @Range(max = Ranges.MAX_JOULES) @Nullable
        Double budgetJoules,

        @Doc(RelayingInput.RELAYING) @Nullable RelayingSpec relaying,

        @Doc(RelayingInput.MAX_STANDARD_ERROR)
        @Range(min = RelayingInput.FINEST_ERROR, max = RelayingInput.COARSEST_ERROR)
        @Nullable
        Double maxStandardError) {

    EvaluationJob toJob(Place at) {
        ModelKind kind = requireNonNullElse(model, ModelKind.EXACT);
        Network checked = network.toNetwork(kind, at.field("network"));
        Policy policy = PolicyInput.toPolicy(thresholds, copyLimits, checked, kind, at);
        Optional<RelayingJob> hops = RelayingInput.toJob(relaying, maxStandardError, checked, at);
        return new EvaluationJob(checked, hops, kind, policy, Optionals.of(budgetJoules), at.warnings());
    }
}
