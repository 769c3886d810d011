package dtn.policy.solver.heuristic;

import dtn.policy.model.Deadline;
import dtn.policy.model.Policy;
import dtn.policy.solver.Algorithm;
import dtn.policy.solver.Problem;
import dtn.policy.solver.Published;
import dtn.policy.solver.Solution;
import java.util.Optional;

/**
 * An algorithm that proves nothing itself and borrows its upper bound from another. The policy comes first and the
 * bound gets the time that is left, since a bound cut short is still a bound.
 */
abstract class Heuristic implements Algorithm {
    private final String keyword;
    private final Algorithm bounding;

    Heuristic(String keyword, Algorithm bounding) {
        this.keyword = keyword;
        this.bounding = bounding;
    }

    /** A policy within the budget, and what the paper claims for it if the search ran to its end. */
    record Choice(Policy policy, Optional<Published> published) {}

    abstract Choice choose(Problem problem, Deadline deadline);

    /** {@link #work} without the bound's. */
    abstract double choosingWork(Problem problem);

    @Override
    public final String keyword() {
        return keyword;
    }

    @Override
    public final double work(Problem problem) {
        return choosingWork(problem) + bounding.work(problem);
    }

    @Override
    public final Solution solve(Problem problem, Deadline deadline) {
        WatchedDeadline watched = new WatchedDeadline(deadline);
        Choice choice = choose(problem, watched);
        double minusLogMiss = problem.model().minusLogMiss(choice.policy().thresholds());
        Solution bound = bounding.solve(problem, deadline);
        return new Solution(
                choice.policy(),
                minusLogMiss,
                Math.max(minusLogMiss, bound.upperBound()),
                watched.stoppedWork || bound.timedOut(),
                watched.stoppedWork ? Optional.empty() : choice.published());
    }

    /** Remembers whether anyone was told to stop. */
    private static final class WatchedDeadline implements Deadline {
        private final Deadline deadline;
        private boolean stoppedWork;

        WatchedDeadline(Deadline deadline) {
            this.deadline = deadline;
        }

        @Override
        public boolean passed() {
            stoppedWork = stoppedWork || deadline.passed();
            return stoppedWork;
        }
    }
}
