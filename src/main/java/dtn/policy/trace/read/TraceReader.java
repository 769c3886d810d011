package dtn.policy.trace.read;

import static dtn.policy.trace.read.BadTraceException.quote;

import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Nodes;
import dtn.policy.trace.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a file in one pass: the first lines decide the layout, and every row then goes straight into arrays. */
public final class TraceReader {
    private static final long WEEK_MICROS = Micros.of(7 * 86_400);

    private final ReadOptions options;
    private final List<String> warnings = new ArrayList<>();
    private final Notes notes = new Notes();
    private final Sample sample;
    private final Layout layout;
    private final Clock clock;
    private final NodeTable nodeTable;
    private final RowStore store;
    private long lastMicros = Long.MIN_VALUE;

    private TraceReader(TraceFile file, List<Line> firstLines, ReadOptions options) {
        this.options = options;
        sample = Sample.of(firstLines);
        layout = LayoutDetector.detect(sample, options, warnings);
        clock = new Clock(sample, layout, options.timeUnit(), warnings);
        nodeTable = new NodeTable(file.limits().nodes());
        store = new RowStore(file.lines());
    }

    /**
     * Reads a file.
     *
     * @throws BadTraceException for a bad row, or a layout that is unknown or ambiguous
     * @throws TraceLimits.ExceededException for too many nodes
     */
    public static Reading read(TraceFile file, ReadOptions options) {
        try (InputStream in = file.open()) {
            Lines lines = new Lines(in);
            List<Line> firstLines = lines.sample();
            if (firstLines.isEmpty()) {
                throw new BadTraceException("The file is empty.");
            }
            return new TraceReader(file, firstLines, options).readAll(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Reading readAll(Lines lines) throws IOException {
        DataRows rows = new DataRows(lines, sample, layout, clock, notes);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            add(row);
        }
        notes.add(Notes.Note.WINDOWS_TEXT, lines.windowsLines());
        Double sampleSeconds = spreadSamples();
        Nodes nodes = nodeTable.sorted(notes);
        store.sort(nodeTable.renumbering(nodes));
        if (layout.rows() == Layout.Rows.EVENTS) {
            store.closeEvents(lastMicros, notes);
        }
        if (store.isEmpty()) {
            throw new BadTraceException(
                    ("The file holds no contact between two nodes. " + String.join(" ", notes.warnings())).strip());
        }
        Trace trace = Trace.of(nodes, store.merge(options.mergeGapSeconds(), nodes.count(), notes));
        countOddLengths(trace);
        warnings.addAll(notes.warnings());
        Map<Column, Integer> columns = new EnumMap<>(layout.columns());
        columns.replaceAll((column, index) -> index + 1);
        return new Reading(trace, layout.format(), columns, clock.unit(), sampleSeconds, List.copyOf(warnings));
    }

    private void add(Row row) {
        long start = clock.micros(row, layout.firstTime());
        long end = layout.rows() == Layout.Rows.INTERVALS ? endOf(row, start) : start;
        LinkState state = layout.rows() == Layout.Rows.EVENTS ? stateOf(row) : null;
        lastMicros = Math.max(lastMicros, end);
        String firstId = NodeTable.idIn(layout.cell(row, Column.NODE_A));
        String secondId = NodeTable.idIn(layout.cell(row, Column.NODE_B));
        if (firstId.equals(secondId)) {
            NodeTable.checkId(row, firstId);
            notes.add(Notes.Note.SELF_CONTACT);
            return;
        }
        int first = nodeTable.add(row, firstId, layout.cell(row, Column.ROLE_A));
        int second = nodeTable.add(row, secondId, layout.cell(row, Column.ROLE_B));
        if (state == null) {
            store.addInterval(first, second, start, end);
        } else {
            store.addEvent(first, second, start, state);
        }
    }

    private long endOf(Row row, long start) {
        Column column = layout.secondTime();
        long end = clock.micros(row, column) + (column == Column.DURATION ? start : 0);
        if (end < start) {
            String cell = quote(layout.cell(row, column));
            throw row.fault(
                    column == Column.DURATION
                            ? "the duration " + cell + " is negative. Correct or remove the row."
                            : "the end " + cell + " is before the start " + quote(layout.cell(row, Column.START))
                                    + ". Correct the row or, if that column is a duration, set columns.");
        }
        return end;
    }

    private LinkState stateOf(Row row) {
        String cell = layout.cell(row, Column.STATE);
        LinkState state = LinkState.of(cell);
        if (state == null) {
            throw row.fault("the state in column " + (layout.index(Column.STATE) + 1) + " is " + quote(cell)
                    + ". Write up or down.");
        }
        return state;
    }

    /** Gives samples their length, and returns it. */
    private @Nullable Double spreadSamples() {
        Double given = options.sampleSeconds();
        if (layout.rows() != Layout.Rows.SAMPLES) {
            if (given != null) {
                warnings.add("sampleSeconds was ignored, because the rows say when each contact ends.");
            }
            return null;
        }
        long length = given == null ? likelySampleMicros() : Micros.of(given);
        store.startEarlier(length);
        return Micros.toSeconds(length);
    }

    private long likelySampleMicros() {
        long step = store.timeStepMicros();
        long usual = Micros.of(Headerless.SOCIOPATTERNS_SAMPLE_SECONDS);
        long length = layout.format() == TraceFormat.SOCIOPATTERNS ? usual : step;
        if (layout.format() != TraceFormat.SOCIOPATTERNS || (step != usual && step != 0)) {
            warnings.add("Each row has one time, and times come in steps of " + Micros.text(step)
                    + ". A row was taken to cover the " + Micros.text(length)
                    + " up to its time. Set sampleSeconds if that is wrong, or to 0 for instants.");
        }
        return length;
    }

    private void countOddLengths(Trace trace) {
        ContactTable contacts = trace.contacts();
        for (int contact = 0; contact < contacts.count(); contact++) {
            long length = contacts.endMicros(contact) - contacts.startMicros(contact);
            notes.add(Notes.Note.INSTANT, length == 0 ? 1 : 0);
            notes.add(Notes.Note.VERY_LONG, length > WEEK_MICROS ? 1 : 0);
        }
    }
}
