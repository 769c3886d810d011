package dtn.policy.trace.read.text;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cells that hold both coordinates as well-known text, such as {@code POINT(12.48 41.88)}. A height is passed over. */
public final class Points {
    private static final Pattern POINT = Pattern.compile(
            "(?i)(?:SRID=\\d+;)?POINT *[ZM]{0,2} *(?:EMPTY|\\( *([^ ()]+?),? +([^ ()]+)(?: +[^ ()]+){0,2} *\\))");
    private static final int MAX_CHARS = 200;

    private Points() {}

    public static boolean isPoint(String cell) {
        return cell.length() > "POINT".length()
                && cell.length() <= MAX_CHARS
                && "PpSs".indexOf(cell.charAt(0)) >= 0
                && POINT.matcher(cell).matches();
    }

    /** The first or second number of a point, from 0, and empty for an empty point. Any other cell is returned as it is. */
    public static String coordinate(String cell, int index) {
        Matcher point = POINT.matcher(cell);
        return cell.length() <= MAX_CHARS && point.matches()
                ? Objects.requireNonNullElse(point.group(index + 1), "")
                : cell;
    }
}
