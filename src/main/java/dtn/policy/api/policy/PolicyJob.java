package dtn.policy.api.policy;

import dtn.policy.api.job.Aim;
import dtn.policy.api.job.JobId;
import dtn.policy.api.job.SolveJob;
import dtn.policy.api.job.Solved;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Names;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.NotDoableException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.threshold.BudgetMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A validated request for a policy, with every default filled in. The answer depends on nothing else, and
 * {@link JobId} hashes all of it.
 *
 * @param notes warnings about parts of the request that left no other mark here
 */
public record PolicyJob(
        Network network,
        Optional<RelayingJob> relaying,
        ModelKind model,
        AlgorithmKind algorithm,
        Aim aim,
        BudgetMode budgetMode,
        int resolution,
        double tolerance,
        double timeLimitSeconds,
        List<String> notes)
        implements SolveJob<PolicyResponse> {
    /** Kept back from a time limit, for assessing the policy and writing it. That matters with thousands of classes. */
    private static final double REPORTING_SECONDS_A_CLASS = 15e-6;

    @Override
    public double work(Limits limits) {
        WorkLimits work = new WorkLimits(limits);
        return relaying.map(hops -> new RelayingSolver(work).work(this, hops))
                .orElseGet(() -> new TwoHopSolver(work).work(this));
    }

    @Override
    public Solved<PolicyResponse> solve(Limits limits, TimeLimit outer) {
        double reporting = REPORTING_SECONDS_A_CLASS * network.classes().size();
        TimeLimit timeLimit = TimeLimit.after(Math.max(timeLimitSeconds / 2, timeLimitSeconds - reporting))
                .or(outer);
        WorkLimits work = new WorkLimits(limits);
        PolicyResult result = relaying.map(hops -> new RelayingSolver(work).solve(this, hops, timeLimit))
                .orElseGet(() -> new TwoHopSolver(work).solve(this, timeLimit));
        return new Solved<>(
                PolicyResponse.of(JobId.of(this), result),
                result.timedOut(),
                algorithm.keyword(),
                Names.keyword(model),
                result.proof().stream().mapToDouble(Proof::relativeGap).findFirst());
    }

    /** Empty for a target. */
    OptionalDouble budgetJoules() {
        return aim instanceof Aim.Budget budget ? OptionalDouble.of(budget.joules()) : OptionalDouble.empty();
    }

    /** Only a job with a budget has one. */
    OptimizationProblem problem(DeliveryModel delivery) {
        return new OptimizationProblem(delivery, budgetJoules().orElseThrow(), resolution, tolerance);
    }

    /** For the engines that know neither hard budgets nor targets. */
    void refuseAllButExpectedBudget(String circumstance, String wayOut) {
        if (aim instanceof Aim.Target) {
            throw new NotDoableException("targetDeliveryProbability does not work " + circumstance + ". " + wayOut
                    + ", or give budgetJoules.");
        }
        if (budgetMode == BudgetMode.HARD) {
            throw new NotDoableException(
                    "budgetMode hard does not work " + circumstance + ". " + wayOut + ", or use budgetMode expected.");
        }
    }
}
