package dtn.policy.trace.read.options;

import java.util.OptionalInt;

/** A file that cannot be read as contacts, or not in one way only. The message gives the cause and the way out. */
public final class BadTraceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    public BadTraceException(String message) {
        super(message);
        this.line = 0;
    }

    public BadTraceException(int line, String message) {
        super("Line " + line + ": " + message);
        this.line = line;
    }

    private BadTraceException(String message, int line) {
        super(message);
        this.line = line;
    }

    /** The same fault, naming its part if there are several. */
    public BadTraceException inPart(int number, int parts) {
        return parts == 1 ? this : new BadTraceException("Part " + number + " of " + parts + ". " + getMessage(), line);
    }

    /** The line at fault, counted from 1. */
    public OptionalInt line() {
        return line == 0 ? OptionalInt.empty() : OptionalInt.of(line);
    }

    /** Text from the file, quoted and cut to a length that suits a message. */
    public static String quote(String text) {
        String printable = text.replaceAll("\\p{Cc}", " ");
        boolean fits = printable.codePointCount(0, printable.length()) <= 80;
        return '"' + (fits ? printable : printable.substring(0, printable.offsetByCodePoints(0, 80)) + "...") + '"';
    }
}
