package dtn.policy.api.policy;

import dtn.policy.api.job.Aim;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ModelKind;
import dtn.policy.network.NotDoableException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.threshold.BudgetMode;
import dtn.policy.optimization.threshold.Cheapest;
import dtn.policy.optimization.threshold.OptimalAlgorithm;
import java.util.Optional;

/** Solves jobs in which relays carry the packet only to the sink. */
final class TwoHopSolver {
    private final WorkLimits limits;

    TwoHopSolver(WorkLimits limits) {
        this.limits = limits;
    }

    double work(PolicyJob job) {
        refuseUnsupported(job);
        double scoring = limits.scoringWork(job.network(), job.model());
        DeliveryModel model = DeliveryModel.of(job.model(), job.network());
        double solving = job.aim() instanceof Aim.Target target
                ? new OptimalAlgorithm(job.budgetMode()).workForTarget(model, target.deliveryProbability())
                : algorithm(job).work(job.problem(model));
        limits.check(job, solving);
        return scoring + solving;
    }

    PolicyResult solve(PolicyJob job, TimeLimit timeLimit) {
        DeliveryModel model = DeliveryModel.of(job.model(), job.network());
        if (job.aim() instanceof Aim.Target target) {
            Cheapest cheapest = new OptimalAlgorithm(job.budgetMode())
                    .cheapest(model, target.deliveryProbability(), job.tolerance(), timeLimit);
            return result(job, model, cheapest.solution(), Proof.of(cheapest, job.tolerance()));
        }
        Solution solution = algorithm(job).solve(job.problem(model), timeLimit);
        return result(job, model, solution, Proof.of(solution, job.tolerance()));
    }

    private static Algorithm algorithm(PolicyJob job) {
        return job.budgetMode() == BudgetMode.HARD
                ? new OptimalAlgorithm(BudgetMode.HARD)
                : job.algorithm().algorithm();
    }

    private static PolicyResult result(PolicyJob job, DeliveryModel model, Solution solution, Proof proof) {
        Assessment assessment = Assessment.ofTwoHops(job.model(), model, solution.policy(), job.budgetJoules());
        return new PolicyResult(
                job,
                assessment,
                Optional.of(proof),
                solution.timedOut(),
                PolicyWarnings.of(job, assessment, solution.timedOut(), proof.optimal()));
    }

    private static void refuseUnsupported(PolicyJob job) {
        if (job.algorithm() != AlgorithmKind.OPTIMAL) {
            job.refuseAllButExpectedBudget("with " + job.algorithm().keyword(), "Use the algorithm optimal");
        }
        if (job.budgetMode() == BudgetMode.HARD && job.model() != ModelKind.EXACT) {
            throw new NotDoableException(
                    "budgetMode hard does not work under the paper model. Use the model exact, or budgetMode expected.");
        }
    }
}
