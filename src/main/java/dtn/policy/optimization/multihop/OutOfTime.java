package dtn.policy.optimization.multihop;

import dtn.policy.numerics.TimeLimit;

/** Unwinds a computation whose deadline has passed. It never leaves this package. */
final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;

    private OutOfTime() {
        super(null, null, false, false);
    }

    static void check(TimeLimit timeLimit) {
        if (timeLimit.passed()) {
            throw new OutOfTime();
        }
    }
}
