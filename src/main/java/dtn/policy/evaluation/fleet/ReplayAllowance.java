package dtn.policy.evaluation.fleet;

import dtn.policy.numerics.TimeLimit;

/** What a replay may use. {@link ReplayCost} tells beforehand whether that will do, and these stop one that it misjudged. */
public record ReplayAllowance(TimeLimit timeLimit, double bytes) {
    public static final ReplayAllowance UNLIMITED = new ReplayAllowance(TimeLimit.NONE, Double.POSITIVE_INFINITY);

    /** The nodes came to hold more copies than fit. */
    public static final class ExceededException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    void checkBytes(double used) {
        if (used > bytes) {
            throw new ExceededException();
        }
    }
}
