package dtn.policy.trace.read.text;

import dtn.policy.trace.read.options.BadTraceException;
import java.util.List;

/** A line cut into trimmed cells, without the empty ones at its end. */
public record Row(Line line, List<String> cells) {

    public int width() {
        return cells.size();
    }

    /** Empty past the last cell. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    public BadTraceException fault(String message) {
        return new BadTraceException(line.number(), message);
    }
}
