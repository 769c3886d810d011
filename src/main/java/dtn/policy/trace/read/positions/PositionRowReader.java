package dtn.policy.trace.read.positions;

import static dtn.policy.trace.read.options.BadTraceException.quote;

import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.store.NodeTable;
import dtn.policy.trace.read.table.Clock;
import dtn.policy.trace.read.table.DataRows;
import dtn.policy.trace.read.table.Heading;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.Notes;
import dtn.policy.trace.read.table.PartReading;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.table.SplitDates;
import dtn.policy.trace.read.text.Lines;
import dtn.policy.trace.read.text.Numbers;
import dtn.policy.trace.read.text.Row;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table in which each row is a fix: a node, a time and a position. */
public final class PositionRowReader {
    private static final Pattern MISSING = Pattern.compile("(?i)|na|n/a|nan|null|none|#n/a");
    private static final double MAX_METERS = 1e12;

    private final PositionLog log;
    private final Notes notes;
    private final Sample sample;
    private final Layout layout;
    private final List<String> warnings;
    private final SplitDates dates;
    private final Clock clock;
    private final boolean degrees;
    private final Numbers numbers;

    /** Movebank's column that says false for an outlier, or −1. */
    private final int visible;

    public PositionRowReader(
            PositionLog log, Notes notes, Sample raw, Layout layout, ReadOptions options, List<String> warnings) {
        this.log = log;
        this.notes = notes;
        this.layout = layout;
        this.warnings = warnings;
        dates = SplitDates.at(raw, layout.header(), layout.index(Column.TIME));
        sample = dates.join(raw);
        clock = new Clock(sample, layout, options.timeUnit(), warnings);
        degrees = layout.has(Column.LATITUDE);
        Numbers shown = Numbers.of(
                Stream.of(first(), second())
                        .flatMap(column -> raw.cells(layout.index(column)).stream())
                        .toList(),
                raw.separator());
        // No angle has thousands.
        numbers = degrees ? Numbers.EITHER_MARK : shown;
        Row header = layout.header();
        visible = header == null ? -1 : Heading.namesIn(header).indexOf("visible");
        if (options.sampleSeconds() != null) {
            warnings.add("sampleSeconds was ignored, because the rows are positions.");
        }
    }

    public PartReading read(Lines lines) throws IOException {
        log.startPart(degrees);
        DataRows rows = new DataRows(lines, sample, layout, clock, notes);
        Optional<Row> bounds = PositionTables.boundsRow(sample);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (bounds.isEmpty() || row.line().number() != bounds.get().line().number()) {
                add(dates.join(row), bounds.isPresent());
            }
        }
        return new PartReading(layout.format(), layout.columns(), clock.unit(), null, warnings);
    }

    private void add(Row row, boolean movementFile) {
        if (movementFile && row.width() != sample.width()) {
            throw row.fault(quote(row.line().text())
                    + " is not a row of a movement file. One looks like \"12.5 3 410.2 96.0\".");
        }
        if (visible >= 0 && row.cell(visible).equalsIgnoreCase("false")) {
            notes.add(Notes.Note.HIDDEN_FIX);
            return;
        }
        double first = coordinate(row, first(), degrees ? 90 : MAX_METERS);
        double second = coordinate(row, second(), degrees ? 360 : MAX_METERS);
        // Receivers without a signal report 0° north, 0° east.
        if (Double.isNaN(first + second) || (degrees && first == 0 && second == 0)) {
            notes.add(Notes.Note.EMPTY_FIX);
            return;
        }
        String id = layout.cell(row, Column.NODE);
        if (MISSING.matcher(id).matches()) {
            notes.add(Notes.Note.NAMELESS_FIX);
        } else {
            log.add(row, NodeTable.idIn(id), () -> clock.micros(row, Column.TIME), first, second);
        }
    }

    /** NaN if the cell says that there is none. */
    private double coordinate(Row row, Column column, double largest) {
        String cell = layout.cell(row, column);
        double value = numbers.parse(cell);
        if (Math.abs(value) <= largest || MISSING.matcher(cell).matches()) {
            return value;
        }
        throw row.fault("the " + column.key() + " in column " + (layout.index(column) + 1) + ", " + quote(cell)
                + ", is not a number of "
                + (degrees ? "degrees from -" + (int) largest + " to " + (int) largest : "metres")
                + ". Correct the row, or set columns.");
    }

    private Column first() {
        return degrees ? Column.LATITUDE : Column.X;
    }

    private Column second() {
        return degrees ? Column.LONGITUDE : Column.Y;
    }
}
