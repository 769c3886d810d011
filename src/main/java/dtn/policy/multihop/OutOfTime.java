package dtn.policy.multihop;

import dtn.policy.model.Deadline;

/** Unwinds a computation whose deadline has passed. It never leaves this package. */
final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;

    private OutOfTime() {
        super(null, null, false, false);
    }

    static void check(Deadline deadline) {
        if (deadline.passed()) {
            throw new OutOfTime();
        }
    }
}
