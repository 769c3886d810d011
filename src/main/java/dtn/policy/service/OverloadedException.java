package dtn.policy.service;

/** The service has no room for a request now. The same request may succeed a moment later. */
public final class OverloadedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OverloadedException(String message) {
        super(message, null, false, false);
    }
}
