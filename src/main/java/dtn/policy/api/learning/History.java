package dtn.policy.api.learning;

import dtn.policy.api.message.Messages;
import dtn.policy.learning.validation.Folds;
import dtn.policy.network.NotDoableException;
import dtn.policy.trace.Span;

/** The least history that a learner needs. */
public final class History {
    private History() {}

    /** Refuses a span that is too short to learn a {@code product}, such as a "rule", from. */
    public static void check(Span span, double deadlineSeconds, String product) {
        double deadlines = span.seconds() / deadlineSeconds;
        if (deadlines < Folds.MIN_DEADLINES) {
            throw new NotDoableException("There is too little history: the span covers " + Messages.rounded(deadlines)
                    + " deadlines, and learning a " + product + " and trying it on later time takes "
                    + Messages.number(Folds.MIN_DEADLINES) + ". Send a longer log, or shorten the deadline.");
        }
    }
}
