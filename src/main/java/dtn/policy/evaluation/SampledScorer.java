package dtn.policy.evaluation;

import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import java.util.Optional;

/**
 * A scorer that is too costly to call at every step of a search, and whose figures may have sampling error. A search
 * runs on its {@link #surrogate}, corrects the result with {@link #calibrate} and reports {@link #confirm}. The three
 * draw independent samples, and throw {@link OutOfTimeException} once the time is up.
 */
public interface SampledScorer extends Scorer {
    Surrogate surrogate(double budgetJoules, TimeLimit timeLimit);

    /** Roughly what a whole search on the surrogate takes, in the unit of {@link #work}. */
    double searchWork();

    Estimate calibrate(Policy policy, TimeLimit timeLimit);

    /** The figures that {@link #estimate} gives when it has the time. */
    Estimate confirm(Policy policy, TimeLimit timeLimit);

    /** For when the time is up: a quick scorer under which no policy costs less than it does here. */
    Scorer conservative();

    /** For when the time is up: figures from a few milliseconds' sample, no dearer than the conservative ones. */
    Estimate roughly(Policy policy);

    /** A cheap approximation that scores all policies on one small sample, with common random numbers. */
    interface Surrogate extends Scorer {
        /** The sample is sized for a search whose moves each spend this part of the budget, such as 1/32. */
        int STRIDES_PER_BUDGET = 32;

        /** Each of those moves covers at most this part of the slots. */
        int STRIDES_PER_DEADLINE = 16;

        /** Whether nothing had to be sampled, so that its figures need no correction. */
        boolean exact();

        /** Whether scores are so cheap that a search may take every step of 1/{@code resolution} slots. */
        boolean affordsEveryStep(int resolution);

        /** The best policy within the budget of those scored so far. */
        Optional<Estimate> bestSoFar();
    }
}
