package dtn.policy.api.job;

import dtn.policy.api.limits.Limits;
import dtn.policy.numerics.TimeLimit;

/**
 * A job that searches, and has a best answer so far whenever its time is up. Unless that happens, equal jobs get equal
 * answers, so these can be cached. Implement it as a record, whose components {@link JobId} hashes.
 */
public interface SolveJob<A> extends Job<A> {
    /** The search stops at the job's own time limit, or when {@code outer} has passed. */
    Solved<A> solve(Limits limits, TimeLimit outer);

    @Override
    default A run(Limits limits, TimeLimit timeLimit) {
        return solve(limits, timeLimit).answer();
    }
}
