package dtn.policy.web.policy;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.service.Aim;
import dtn.policy.service.AlgorithmKind;
import dtn.policy.service.PolicyJob;
import dtn.policy.service.RelayingJob;
import dtn.policy.service.Words;
import dtn.policy.solver.Problem;
import dtn.policy.solver.optimal.BudgetMode;
import dtn.policy.web.json.Doc;
import dtn.policy.web.json.Place;
import dtn.policy.web.json.Range;
import dtn.policy.web.network.NetworkSpec;
import dtn.policy.web.network.Ranges;
import dtn.policy.web.network.RelayingSpec;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Doc("A network, with exactly one of budgetJoules and targetDeliveryProbability.")
record PolicyRequest(
        NetworkSpec network,

        @Doc("The energy that the source may spend on one packet.") @Range(max = Ranges.MAX_JOULES) @Nullable
        Double budgetJoules,

        @Doc("In place of a budget: asks for the cheapest policy that delivers with this probability.")
        @Range(max = 1)
        @Nullable
        Double targetDeliveryProbability,

        @Doc("expected (the default) counts a packet's mean cost. hard counts its worst case, and adds copyLimits.")
        @Nullable
        BudgetMode budgetMode,

        @Doc(Docs.MODEL) @Nullable ModelKind model,

        @Doc("optimal (the default) finds the best policy and proves it. The others are the paper's, for comparison."
                + " With relaying the default is greedy-best.")
        @Nullable
        AlgorithmKind algorithm,

        @Doc("Steps in a slot, for grid and the greedy algorithms. Default 5.") @Range(min = 1, max = 1e6) @Nullable
        Integer resolution,

        @Doc("The relativeGap at which a policy counts as optimal. Default 1e-6.")
        @Range(min = 1e-9, max = 0.999)
        @Nullable
        Double tolerance,

        @Doc("When to stop and return the best policy so far. Default 5. By default the server caps it at 60.")
        @Range(aboveMin = true)
        @Nullable
        Double timeLimitSeconds,

        @Doc(RelayingInput.RELAYING) @Nullable RelayingSpec relaying,

        @Doc(RelayingInput.MAX_STANDARD_ERROR)
        @Range(min = RelayingInput.FINEST_ERROR, max = RelayingInput.COARSEST_ERROR)
        @Nullable
        Double maxStandardError) {

    private static final double DEFAULT_TIME_LIMIT_SECONDS = 5;

    PolicyJob toJob(Place at) {
        ModelKind kind = requireNonNullElse(model, ModelKind.EXACT);
        Network checked = network.toNetwork(kind, at.field("network"));
        Optional<RelayingJob> hops = RelayingInput.toJob(relaying, maxStandardError, checked, at);
        Aim aim = aim(at);
        double seconds = cappedTimeLimit(at);
        return new PolicyJob(
                checked,
                hops,
                kind,
                requireNonNullElse(algorithm, relaying == null ? AlgorithmKind.OPTIMAL : AlgorithmKind.GREEDY_BEST),
                aim,
                requireNonNullElse(budgetMode, BudgetMode.EXPECTED),
                requireNonNullElse(resolution, Problem.DEFAULT_RESOLUTION),
                requireNonNullElse(tolerance, Problem.DEFAULT_TOLERANCE),
                seconds,
                at.warnings());
    }

    private Aim aim(Place at) {
        if (budgetJoules == null && targetDeliveryProbability == null) {
            at.field("budgetJoules").fault("Give budgetJoules, or targetDeliveryProbability in its place.");
        }
        if (budgetJoules != null && targetDeliveryProbability != null) {
            at.field("targetDeliveryProbability")
                    .fault("The request gives both budgetJoules and targetDeliveryProbability. Keep one.");
        }
        return targetDeliveryProbability == null
                ? new Aim.Budget(requireNonNullElse(budgetJoules, Double.NaN))
                : new Aim.Target(targetDeliveryProbability);
    }

    private double cappedTimeLimit(Place at) {
        double seconds = requireNonNullElse(timeLimitSeconds, DEFAULT_TIME_LIMIT_SECONDS);
        double cap = at.limits().maxTimeLimitSeconds();
        if (seconds > cap && seconds != DEFAULT_TIME_LIMIT_SECONDS) {
            at.warn("timeLimitSeconds was capped at " + Words.number(cap) + ". For more, "
                    + Words.raise("dtn.limits.max-time-limit-seconds"));
        }
        return Math.min(seconds, cap);
    }
}
