package dtn.policy.api.policy;

import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.NotDoableException;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.multihop.Estimate;
import dtn.policy.optimization.multihop.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Chooses and scores policies whose relays pass the packet on. */
final class RelayingSolver {
    private static final String LESS_WORK = "Use fewer nodes, classes or hops, or a larger maxStandardError";

    private final WorkLimits limits;

    RelayingSolver(WorkLimits limits) {
        this.limits = limits;
    }

    double work(PolicyJob job, RelayingJob hops) {
        job.refuseAllButExpectedBudget("with relaying", "Leave relaying out");
        Strategy strategy = strategy(job);
        double scoring = limits.scoringWork(job.network(), job.model());
        double solving = hops.on(job.network(), job.model())
                .solveWork(strategy, job.budgetJoules().orElseThrow(), job.resolution());
        limits.check(solving, job.algorithm().keyword() + " with relaying", LESS_WORK);
        return scoring + solving;
    }

    PolicyResult solve(PolicyJob job, RelayingJob hops, TimeLimit timeLimit) {
        Estimate estimate = hops.on(job.network(), job.model())
                .solve(strategy(job), job.budgetJoules().orElseThrow(), job.resolution(), timeLimit);
        Optional<Estimate> exact = underExact(job.network(), job.model(), hops, estimate.policy(), timeLimit);
        Assessment assessment = Assessment.ofRelaying(job.model(), job.network(), estimate, exact, job.budgetJoules());
        boolean timedOut =
                estimate.timedOut() || exact.filter(Estimate::timedOut).isPresent();
        List<String> warnings = PolicyWarnings.of(job, assessment, timedOut, false);
        warnings.addAll(warnings(job.model(), hops, assessment));
        return new PolicyResult(job, assessment, Optional.empty(), timedOut, warnings);
    }

    double work(EvaluationJob job, RelayingJob hops, int curvePoints) {
        double scoring = limits.scoringWork(job.network(), job.model());
        double work = hops.on(job.network(), job.model()).evaluationWork(job.policy(), curvePoints);
        double exact = Assessment.comparesWithExact(job.model(), job.network())
                ? hops.on(job.network(), ModelKind.EXACT).evaluationWork(job.policy(), 0)
                : 0;
        limits.check(work, "An evaluation with relaying", LESS_WORK);
        return scoring + work + exact;
    }

    /** What the exact model makes of a policy, where an answer under the paper model can afford to say. */
    Optional<Estimate> underExact(
            Network network, ModelKind model, RelayingJob hops, Policy policy, TimeLimit timeLimit) {
        return Optional.of(hops)
                .filter(unused -> Assessment.comparesWithExact(model, network))
                .map(job -> job.on(network, ModelKind.EXACT))
                .filter(exact -> limits.allows(exact.evaluationWork(policy, 0)))
                .map(exact -> exact.evaluate(policy, timeLimit));
    }

    static List<String> warnings(ModelKind model, RelayingJob hops, Assessment assessment) {
        if (hops.relaying().maxHops() == 1) {
            return List.of("With maxHops 1 only a direct contact delivers, so every threshold counts as 0.");
        }
        boolean unaffordable = assessment.exactDeliveryProbability().isEmpty()
                && Assessment.comparesWithExact(model, assessment.network());
        return unaffordable ? List.of("exactDeliveryProbability is left out: it would take too much work.") : List.of();
    }

    private static Strategy strategy(PolicyJob job) {
        return Strategy.named(job.algorithm().keyword())
                .orElseThrow(() -> new NotDoableException(job.algorithm().keyword()
                        + " works on two hops only. Leave relaying out, or use one of "
                        + Arrays.stream(Strategy.values())
                                .map(Strategy::keyword)
                                .collect(Collectors.joining(", "))
                        + "."));
    }
}
