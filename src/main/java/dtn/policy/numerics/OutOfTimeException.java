package dtn.policy.numerics;

/** The clock stopped work of which a part would be a biased answer, so there is none. */
public final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public static void check(TimeLimit timeLimit) {
        if (timeLimit.passed()) {
            throw new OutOfTimeException();
        }
    }
}
