package dtn.policy.service;

import dtn.policy.model.Deadline;
import dtn.policy.solver.Problem;
import dtn.policy.solver.Solution;
import java.util.Optional;
import java.util.OptionalDouble;
import org.springframework.stereotype.Component;

/** Solves jobs in which relays carry the packet only to the sink. */
@Component
final class TwoHopSolver {
    private final WorkLimits limits;

    TwoHopSolver(WorkLimits limits) {
        this.limits = limits;
    }

    double work(PolicyJob job) {
        return limits.scoringWork(job.network(), job.model()) + limits.solvingWork(job.algorithm(), problem(job));
    }

    PolicyResult solve(PolicyJob job, Deadline deadline) {
        Problem problem = problem(job);
        Solution solution = job.algorithm().algorithm().solve(problem, deadline);
        Assessment assessment = Assessment.ofTwoHops(
                job.model(), problem.model(), solution.policy(), OptionalDouble.of(job.budgetJoules()));
        boolean proven = solution.relativeGap() <= job.tolerance();
        return new PolicyResult(
                job,
                assessment,
                Optional.of(solution),
                solution.timedOut(),
                PolicyWarnings.of(job, assessment, solution.timedOut(), proven));
    }

    private static Problem problem(PolicyJob job) {
        return new Problem(job.model().of(job.network()), job.budgetJoules(), job.resolution(), job.tolerance());
    }
}
