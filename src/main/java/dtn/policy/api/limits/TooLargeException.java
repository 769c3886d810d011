package dtn.policy.api.limits;

/** Input past a size limit. The message is for the caller, and names the setting that raises the limit. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String message) {
        super(message, null, false, false);
    }
}
