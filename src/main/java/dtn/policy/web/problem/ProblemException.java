package dtn.policy.web.problem;

import org.springframework.http.HttpStatus;

/** A refusal with any status. The message is for the caller: the cause and the way out. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HttpStatus status;

    public ProblemException(HttpStatus status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}
