package dtn.policy.trace.read.positions;

import static dtn.policy.trace.read.options.BadTraceException.quote;
import static dtn.policy.trace.read.options.Column.LATITUDE;
import static dtn.policy.trace.read.options.Column.LONGITUDE;
import static dtn.policy.trace.read.options.Column.NODE;
import static dtn.policy.trace.read.options.Column.TIME;
import static dtn.policy.trace.read.options.Column.X;
import static dtn.policy.trace.read.options.Column.Y;

import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceFormat;
import dtn.policy.trace.read.table.HeaderNames;
import dtn.policy.trace.read.table.Headers;
import dtn.policy.trace.read.table.Heading;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.table.SplitDates;
import dtn.policy.trace.read.text.Lines;
import dtn.policy.trace.read.text.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the time, the coordinates and the node in a table of positions: as given, by their usual names, or by their values. A table
 * without a node is one node's own file.
 */
public final class PositionColumns {
    private static final String NEEDED = "Set columns to the names, or the numbers from 1, of node and time, and of "
            + "latitude and longitude or of x and y in metres. Leave out node if each file is of one node.";

    private static final int ENOUGH_ROWS = 8;

    private final Sample sample;
    private final @Nullable Row header;
    private final ReadOptions options;
    private final PositionGuess guess;
    private final Map<Column, Integer> found = new EnumMap<>(Column.class);

    private PositionColumns(Sample sample, @Nullable Row header, ReadOptions options, List<String> warnings) {
        this.sample = sample;
        this.header = header;
        this.options = options;
        guess = new PositionGuess(sample, options.coordinateOrder(), warnings);
    }

    /** Refuses the table if no range is set, or its columns are unclear. {@code header} is the row that looks like one, if any. */
    public static Layout detect(Sample sample, @Nullable Row header, ReadOptions options, List<String> warnings) {
        if (PositionTables.isMovementScript(sample) && options.columns().isEmpty()) {
            throw new BadTraceException(
                    "The file holds positions, not contacts, in a form that is not read. Send a table with the columns "
                            + "id, time, and x and y or latitude and longitude, and set reading.rangeMeters to the radio's range.");
        }
        requireRange(options);
        Row names = PositionNames.header(sample).orElse(header);
        Layout layout = new PositionColumns(sample, names, options, warnings).find();
        if (layout.columns().size() > options.columns().size()) {
            warnings.add(
                    0, "The file was read as positions: " + layout.describe(names) + ". Set columns if that is wrong.");
        }
        return layout;
    }

    static void requireRange(ReadOptions options) {
        if (options.rangeMeters() == null) {
            throw new BadTraceException(
                            "The file holds positions, not contacts. Set reading.rangeMeters to the radio's range to turn them "
                                    + "into contacts. If it does hold contacts, set columns.")
                    .settledBy("rangeMeters");
        }
    }

    private Layout find() {
        options.columns().forEach(this::take);
        if (header != null) {
            byNames(header);
        }
        // Under a comment or what may be a title, values may tell what names do not, but only if the two agree.
        boolean byValues = header == null
                || ((header.line().isComment() || Headers.mayBeTitle(sample, header)) && !Layout.isComplete(found));
        if (byValues && options.columns().isEmpty()) {
            Map<Column, Integer> guessed = guess.all();
            if (guessed.entrySet().containsAll(found.entrySet())) {
                found.putAll(guessed);
            }
        }
        if (!Layout.isComplete(found)) {
            throw unclear("it is not clear which columns hold what");
        }
        Layout layout = new Layout(TraceFormat.CSV, found, header);
        int first = layout.index(layout.has(X) ? X : LATITUDE);
        if (first == layout.index(layout.has(X) ? Y : LONGITUDE) && !PositionTables.holdsPoints(sample, first)) {
            throw unclear("both coordinates are to be in column " + (first + 1) + ", which holds no POINT(...)");
        }
        return layout;
    }

    private BadTraceException unclear(String cause) {
        return unclear(cause, header);
    }

    static BadTraceException unclear(String cause, @Nullable Row header) {
        return new BadTraceException("The file holds positions, but " + cause + ". "
                        + (header == null
                                ? ""
                                : "Its header is " + quote(header.line().text()) + ". ") + NEEDED)
                .settledBy("columns");
    }

    private void take(Column column, String name) {
        int index = header == null ? HeaderNames.indexOf(name) : HeaderNames.locate(header, name);
        if (index < 0) {
            throw new BadTraceException("The file has no column " + quote(name) + ". " + NEEDED).settledBy("columns");
        }
        found.put(column, index);
    }

    private void byNames(Row row) {
        PositionNames names = new PositionNames(row);
        OptionalInt split = SplitDates.find(sample, row).firstColumn();
        OptionalInt time = split.isPresent() ? split : names.time();
        if (split.isEmpty()
                && time.isPresent()
                && !found.containsKey(TIME)
                && names.hasDay()
                && lacksDay(time.getAsInt())) {
            throw new BadTraceException(
                    "The positions have a day and a time in separate columns, in a form that is not read. Write them "
                            + "as 2024-03-01 and 08:30:00, or set columns if one of them is the whole time.");
        }
        time.ifPresent(column -> found.putIfAbsent(TIME, column));
        names.nodes()
                .filter(column -> mayHoldNodes(row, column))
                .findFirst()
                .ifPresent(column -> found.putIfAbsent(NODE, column));
        if (hasCoordinates()) {
            return;
        }
        Map<Column, Integer> named = names.coordinates();
        Integer x = named.get(X);
        found.putAll(x == null ? named : guess.onAxes(x, Objects.requireNonNull(named.get(Y))));
        if (named.isEmpty()) {
            PositionTables.pointColumn(sample)
                    .ifPresent(column -> found.putAll(Map.of(LATITUDE, column, LONGITUDE, column)));
        }
    }

    private boolean hasCoordinates() {
        return Stream.of(X, Y, LATITUDE, LONGITUDE).anyMatch(found::containsKey);
    }

    private boolean lacksDay(int column) {
        return !sample.holdsDates(column)
                && !(sample.quantile(column, 0) >= 1e9)
                && SplitDates.at(sample, header, column).columns().isEmpty();
    }

    /** Not if it is empty throughout, or is an "id" that numbers the rows as time goes by. */
    private boolean mayHoldNodes(Row names, int column) {
        Integer time = found.get(TIME);
        int rows = sample.data().size();
        boolean counter = Heading.of(names.cell(column)).name().equals("id")
                && rows >= ENOUGH_ROWS
                && sample.distinct(column) == rows
                && sample.rises(column)
                && time != null
                && 2 * sample.distinct(time) > rows
                && sample.rises(time);
        boolean empty = rows > 0
                && sample.rows().size() < Lines.SAMPLE_LINES
                && sample.rows().stream()
                        .allMatch(row -> row.line().number() <= names.line().number()
                                || row.cell(column).isEmpty());
        return !counter && !empty;
    }
}
