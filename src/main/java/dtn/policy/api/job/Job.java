package dtn.policy.api.job;

import dtn.policy.api.limits.Limits;
import dtn.policy.numerics.TimeLimit;

/**
 * A valid request, ready to be done.
 *
 * @param <A> the record of its answer
 */
public interface Job<A> {
    /**
     * Roughly the steps that it takes, each like one evaluation of one class: some 0.1 µs. Found without doing it.
     *
     * @throws NotDoableException if they are too many, or if the request's parts do not work together
     */
    double work(Limits limits);

    /**
     * Call {@link #work} first.
     *
     * @throws OutOfTimeException if the time is up and a part of the work is no answer
     */
    A run(Limits limits, TimeLimit timeLimit);

    /** Completes "Ask for ...", for a caller whose job ran out of time. */
    default String lessWork() {
        return "fewer classes";
    }
}
