package dtn.policy.service;

/** The answer of a search as JSON, and where it came from. The bytes are shared with the cache, so nobody may change them. */
public final class Answer {
    private final String id;
    private final byte[] json;
    private final Origin origin;

    Answer(String id, byte[] json, Origin origin) {
        this.id = id;
        this.json = json;
        this.origin = origin;
    }

    public String id() {
        return id;
    }

    public byte[] json() {
        return json;
    }

    public Origin origin() {
        return origin;
    }

    /** How the bytes came to be. */
    public enum Origin {
        /** Solved for another request. */
        CACHE,
        /** Solved now, and stored. */
        SOLVED,
        /** Cut short by the clock. Another try may give other bytes, so these are not stored. */
        CUT_SHORT
    }
}
