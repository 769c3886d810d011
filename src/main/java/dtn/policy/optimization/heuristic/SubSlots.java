package dtn.policy.optimization.heuristic;

import dtn.policy.optimization.OptimizationProblem;
import java.util.function.LongPredicate;

/**
 * The thresholds 0, ε, 2ε and so on, by number. The last is the largest threshold, also where that is no multiple of ε.
 *
 * @param resolution 1/ε
 */
record SubSlots(int resolution, double maxThreshold) {

    SubSlots(OptimizationProblem problem) {
        this(problem.resolution(), problem.model().maxThreshold());
    }

    long last() {
        return (long) Math.ceil(maxThreshold * resolution);
    }

    double threshold(long index) {
        return Math.min(maxThreshold, (double) index / resolution);
    }

    /**
     * The last index that passes a test which all indices up to some point pass, or −1. It takes O(log d) tests, where
     * d is the answer's distance from {@code guess}.
     */
    long lastWhere(LongPredicate test, long guess) {
        long passes = -1;
        long fails = last() + 1;
        long probe = Math.max(0, guess);
        long stride = 1;
        while (fails - passes > 1) {
            if (test.test(probe)) {
                passes = probe;
                probe += stride;
            } else {
                fails = probe;
                probe -= stride;
            }
            if (probe > passes && probe < fails) {
                stride *= 2;
            } else {
                probe = passes + (fails - passes) / 2;
            }
        }
        return passes;
    }
}
