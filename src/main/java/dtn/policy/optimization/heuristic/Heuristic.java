package dtn.policy.optimization.heuristic;

import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Published;
import dtn.policy.optimization.Solution;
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

    abstract Choice choose(OptimizationProblem problem, TimeLimit timeLimit);

    /** {@link #work} without the bound's. */
    abstract double choosingWork(OptimizationProblem problem);

    @Override
    public final String keyword() {
        return keyword;
    }

    @Override
    public final double work(OptimizationProblem problem) {
        return choosingWork(problem) + bounding.work(problem);
    }

    @Override
    public final Solution solve(OptimizationProblem problem, TimeLimit timeLimit) {
        WatchedDeadline watched = new WatchedDeadline(timeLimit);
        Choice choice = choose(problem, watched);
        double minusLogMiss = problem.model().minusLogMiss(choice.policy().thresholds());
        Solution bound = bounding.solve(problem, timeLimit);
        return new Solution(
                choice.policy(),
                minusLogMiss,
                Math.max(minusLogMiss, bound.upperBound()),
                watched.stoppedWork || bound.timedOut(),
                watched.stoppedWork ? Optional.empty() : choice.published());
    }

    /** Remembers whether anyone was told to stop. */
    private static final class WatchedDeadline implements TimeLimit {
        private final TimeLimit timeLimit;
        private boolean stoppedWork;

        WatchedDeadline(TimeLimit timeLimit) {
            this.timeLimit = timeLimit;
        }

        @Override
        public boolean passed() {
            stoppedWork = stoppedWork || timeLimit.passed();
            return stoppedWork;
        }
    }
}
