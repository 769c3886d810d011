package dtn.policy.optimization.threshold;

import dtn.policy.network.NotDoableException;

/** No policy of the searched kind reaches the target, whatever it may cost. */
public final class UnreachableTargetException extends NotDoableException {
    private static final long serialVersionUID = 1;

    private final double highest;

    UnreachableTargetException(double target, double highest, boolean relaysTimeOut) {
        this(
                "The target delivery probability " + target + " is out of reach: forwarding to every class until the"
                        + " deadline delivers " + highest + ". Ask for at most that, or allow a later deadline"
                        + (relaysTimeOut ? " or a longer timeoutSeconds." : "."),
                highest);
    }

    public UnreachableTargetException(String message, double highest) {
        super(message);
        this.highest = highest;
    }

    @Override
    public NotDoableException adding(String sentence) {
        return new UnreachableTargetException(getMessage() + " " + sentence, highest);
    }

    /** The highest delivery probability. It is itself a target that can be reached. */
    public double highestDeliveryProbability() {
        return highest;
    }
}
