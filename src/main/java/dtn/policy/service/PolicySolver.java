package dtn.policy.service;

import dtn.policy.model.Deadline;
import dtn.policy.model.DeliveryModel;
import dtn.policy.solver.Problem;
import dtn.policy.solver.Solution;
import java.util.OptionalDouble;
import org.springframework.stereotype.Component;

/** Sends a job to its algorithm. */
@Component
final class PolicySolver {
    private final WorkLimits limits;

    PolicySolver(WorkLimits limits) {
        this.limits = limits;
    }

    /**
     * Roughly the steps that a job takes.
     *
     * @throws dtn.policy.model.NotDoableException if they are too many
     */
    double work(PolicyJob job) {
        double scoring = limits.scoringWork(job.network(), job.model());
        return scoring + limits.solvingWork(job.algorithm(), problem(job));
    }

    PolicyResult solve(PolicyJob job, Deadline deadline) {
        Problem problem = problem(job);
        Solution solution = job.algorithm().algorithm().solve(problem, deadline);
        Assessment assessment =
                Assessment.of(job.model(), problem.model(), solution.policy(), OptionalDouble.of(job.budgetJoules()));
        return new PolicyResult(job, solution, assessment, PolicyWarnings.of(job, solution, assessment));
    }

    private static Problem problem(PolicyJob job) {
        DeliveryModel model = job.model().of(job.network());
        return new Problem(model, job.budgetJoules(), job.resolution(), job.tolerance());
    }
}
