package dtn.policy.trace.replay;

import dtn.policy.model.Deadline;

/** The clock stopped a replay or a fit. Part of the packets would be a biased answer, so there is none. */
public final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public static void check(Deadline deadline) {
        if (deadline.passed()) {
            throw new OutOfTimeException();
        }
    }
}
