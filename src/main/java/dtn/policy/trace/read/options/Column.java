package dtn.policy.trace.read.options;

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
    ROLE_B("roleB"),
    /** Whose position a row gives. */
    NODE("node"),
    X("x"),
    Y("y"),
    LATITUDE("latitude"),
    LONGITUDE("longitude");

    private final String key;

    Column(String key) {
        this.key = key;
    }

    public boolean isOfPositions() {
        return compareTo(NODE) >= 0;
    }

    /** Its name in a request. */
    public String key() {
        return key;
    }
}
