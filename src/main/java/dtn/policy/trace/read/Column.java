package dtn.policy.trace.read;

/** What a column can hold. */
public enum Column {
    NODE_A("nodeA"),
    NODE_B("nodeB"),
    START("start"),
    END("end"),
    DURATION("duration"),
    /** The time of a sample, or of an event if there is a {@link #STATE}. */
    TIME("time"),
    /** Up or down. */
    STATE("state"),
    ROLE_A("roleA"),
    ROLE_B("roleB");

    private final String key;

    Column(String key) {
        this.key = key;
    }

    /** Its name in a request. */
    public String key() {
        return key;
    }
}
