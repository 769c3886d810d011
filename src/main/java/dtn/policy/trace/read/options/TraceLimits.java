package dtn.policy.trace.read.options;

/**
 * How large a trace may be, with all its parts together.
 *
 * @param lines lines that are not empty; the memory that a trace needs grows with these, so they also bound fixes and contacts
 *     together, whose number does not follow from the lines in a file of positions or of JSON
 */
public record TraceLimits(long unpackedBytes, int lines, int nodes) {

    /** Logs in one request, sent by themselves or in archives. */
    public static final int PARTS = 1_000;

    /** One of the limits. */
    public enum Kind {
        UNPACKED_BYTES,
        LINES,
        CONTACTS,
        NODES,
        PARTS
    }

    /** A trace past a limit. */
    public static final class ExceededException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final Kind kind;

        public ExceededException(Kind kind) {
            super(kind.name());
            this.kind = kind;
        }

        public Kind kind() {
            return kind;
        }
    }
}
