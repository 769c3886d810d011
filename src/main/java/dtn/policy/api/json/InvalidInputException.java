package dtn.policy.api.json;

import java.util.List;

/** A request that is refused for its faults: a 400, or a 413 when a list is too long. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;
    private final boolean tooLarge;

    /** A single fault, for checks that can only be made after validation. */
    public InvalidInputException(String pointer, String detail) {
        this(detail, List.of(new Fault(pointer, detail)), false);
    }

    /** One cause that several fields have a part in. */
    public InvalidInputException(String summary, List<Fault> faults) {
        this(summary, faults, false);
    }

    InvalidInputException(String summary, List<Fault> faults, boolean tooLarge) {
        super(summary, null, false, false);
        this.faults = List.copyOf(faults);
        this.tooLarge = tooLarge;
    }

    public List<Fault> faults() {
        return faults;
    }

    public boolean tooLarge() {
        return tooLarge;
    }
}
