package dtn.policy.network;

/** A valid request that cannot be met. The message is for the caller: the cause, and what to do instead. */
public class NotDoableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotDoableException(String message) {
        super(message);
    }

    /** The same kind of refusal, with a further sentence. */
    public NotDoableException adding(String sentence) {
        return new NotDoableException(getMessage() + " " + sentence);
    }
}
