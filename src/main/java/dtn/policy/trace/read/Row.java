package dtn.policy.trace.read;

import java.util.List;

/** A line cut into trimmed cells, without the empty ones at its end. */
record Row(Line line, List<String> cells) {

    int width() {
        return cells.size();
    }

    /** Empty past the last cell. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    BadTraceException fault(String message) {
        return new BadTraceException(line.number(), message);
    }
}
