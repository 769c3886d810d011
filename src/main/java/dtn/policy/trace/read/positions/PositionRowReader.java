package dtn.policy.trace.read.positions;

import static dtn.policy.trace.read.options.BadTraceException.quote;

import dtn.policy.trace.read.bytes.LogPart;
import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceTimeUnit;
import dtn.policy.trace.read.store.NodeTable;
import dtn.policy.trace.read.table.Clock;
import dtn.policy.trace.read.table.DataRows;
import dtn.policy.trace.read.table.Heading;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.Notes;
import dtn.policy.trace.read.table.PartReading;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.text.Lines;
import dtn.policy.trace.read.text.Row;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table in which each row is a fix: a time, a position and, unless the file is one node's own, the node. */
public final class PositionRowReader {
    private final PositionLog log;
    private final Notes notes;
    private final Sample sample;
    private final Layout layout;
    private final ReadOptions options;
    private final List<String> warnings;
    private final Clock clock;
    private final Coordinates coordinates;

    /** Movebank's column that says false for an outlier, or −1. */
    private final int visible;

    public PositionRowReader(
            PositionLog log, Sample sample, Layout layout, ReadOptions options, List<String> warnings) {
        this.log = log;
        this.notes = log.builder().notes();
        this.sample = sample;
        this.layout = layout;
        this.options = options;
        this.warnings = warnings;
        clock = new Clock(sample, layout, options.timeUnit(), log.builder().dates(), warnings);
        coordinates = new Coordinates(sample, layout, options, warnings);
        Row header = layout.header();
        visible = header == null ? -1 : Heading.namesIn(header).indexOf("visible");
        if (options.sampleSeconds() != null) {
            warnings.add("sampleSeconds was ignored, because the rows are positions.");
        }
    }

    public PartReading read(Lines lines, LogPart part) throws IOException {
        log.tracks().reserve(part.lines());
        DataRows rows = new DataRows(lines, sample, layout, clock, notes);
        Optional<Row> bounds = PositionTables.boundsRow(sample);
        if (!layout.has(Column.NODE) && !options.columns().containsKey(Column.TIME)) {
            refuseSeveralNodes();
        }
        start(part);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (bounds.isPresent() && row.line().number() == bounds.get().line().number()) {
                continue;
            }
            if (bounds.isPresent() && row.width() != sample.width()) {
                throw row.fault(quote(row.line().text())
                        + " is not a row of a movement file. One looks like \"12.5 3 410.2 96.0\".");
            }
            add(row);
        }
        log.endPart();
        return new PartReading(layout.format(), layout.columns(), clock.unit(), null, warnings);
    }

    void start(LogPart part) {
        if (!layout.has(Column.NODE)) {
            warnings.add("The file was read as one node's own, with the file's name as the node's id.");
        }
        log.startPart(coordinates.inDegrees(), layout.has(Column.NODE) ? null : part.name());
    }

    void add(Row row) {
        if (visible >= 0 && row.cell(visible).equalsIgnoreCase("false")) {
            notes.add(Notes.Note.HIDDEN_FIX);
            return;
        }
        String id = layout.has(Column.NODE) ? NodeTable.idIn(layout.cell(row, Column.NODE)) : log.ownId();
        double first = coordinates.of(row, 0);
        double second = coordinates.of(row, 1);
        if (isEmpty(first, second)) {
            notes.add(Notes.Note.EMPTY_FIX);
            log.builder().know(id);
        } else if (layout.has(Column.NODE)
                && id.length() <= "none".length()
                && Coordinates.MISSING.matcher(id).matches()) {
            notes.add(Notes.Note.NAMELESS_FIX);
        } else {
            log.add(row, id, () -> clock.micros(row, Column.TIME), first, second);
        }
    }

    @Nullable
    TraceTimeUnit unit() {
        return clock.unit();
    }

    /** Receivers without a signal report 0° north, 0° east. */
    private boolean isEmpty(double first, double second) {
        return Double.isNaN(first + second) || (coordinates.inDegrees() && first == 0 && second == 0);
    }

    private void refuseSeveralNodes() {
        List<OwnFiles.SampledFix> fixes = sample.data().stream()
                .filter(row -> !isEmpty(coordinates.of(row, 0), coordinates.of(row, 1)))
                .map(row -> new OwnFiles.SampledFix(
                        row, clock.micros(row, Column.TIME), coordinates.of(row, 0), coordinates.of(row, 1)))
                .toList();
        IntStream unread = IntStream.range(0, Math.min(sample.width(), Long.SIZE))
                .filter(column -> !layout.columns().containsValue(column) && !sample.hasFractions(column));
        OwnFiles.objection(fixes, unread).ifPresent(cause -> {
            throw PositionColumns.unclear(cause, layout.header());
        });
    }
}
