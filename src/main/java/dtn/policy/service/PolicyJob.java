package dtn.policy.service;

import dtn.policy.model.DeliveryModel;
import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.NotDoableException;
import dtn.policy.solver.Problem;
import dtn.policy.solver.optimal.BudgetMode;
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
        List<String> notes) {

    /** Empty for a target. */
    OptionalDouble budgetJoules() {
        return aim instanceof Aim.Budget budget ? OptionalDouble.of(budget.joules()) : OptionalDouble.empty();
    }

    /** Only a job with a budget has one. */
    Problem problem(DeliveryModel delivery) {
        return new Problem(delivery, budgetJoules().orElseThrow(), resolution, tolerance);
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
