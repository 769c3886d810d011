package dtn.policy.trace.read;

/**
 * How large a trace may be.
 *
 * @param lines lines that are not empty; the memory that a trace needs grows with these
 */
public record TraceLimits(long unpackedBytes, int lines, int nodes) {

    /** One of the limits. */
    public enum Kind {
        UNPACKED_BYTES,
        LINES,
        NODES
    }

    /** A trace past a limit. */
    public static final class ExceededException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final Kind kind;

        ExceededException(Kind kind) {
            super(kind.name());
            this.kind = kind;
        }

        public Kind kind() {
            return kind;
        }
    }
}
