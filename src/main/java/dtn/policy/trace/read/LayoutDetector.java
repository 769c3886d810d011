package dtn.policy.trace.read;

import static dtn.policy.trace.read.options.BadTraceException.quote;
import static java.util.stream.Collectors.joining;

import dtn.policy.trace.read.contacts.EdgeLists;
import dtn.policy.trace.read.contacts.Headerless;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceFormat;
import dtn.policy.trace.read.positions.PositionColumns;
import dtn.policy.trace.read.positions.PositionTables;
import dtn.policy.trace.read.table.HeaderNames;
import dtn.policy.trace.read.table.Heading;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.MessageLogs;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.text.Row;
import dtn.policy.trace.read.text.Separator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a file's layout: from the user's settings first, then from the ONE's keyword, a header, or the values. */
final class LayoutDetector {

    private static final Layout ONE_EVENTS =
            Layout.inOrder(TraceFormat.ONE, Column.TIME, null, Column.NODE_A, Column.NODE_B, Column.STATE);

    private final Sample sample;
    private final ReadOptions options;
    private final List<String> warnings;

    private LayoutDetector(Sample sample, ReadOptions options, List<String> warnings) {
        this.sample = sample;
        this.options = options;
        this.warnings = warnings;
    }

    /** Adds to {@code warnings} what it had to assume. */
    static Layout detect(Sample sample, ReadOptions options, List<String> warnings) {
        LayoutDetector detector = new LayoutDetector(sample, options, warnings);
        if (options.columns().keySet().stream().anyMatch(Column::isOfPositions)) {
            return detector.positions();
        }
        return options.columns().isEmpty() ? detector.fromContent() : detector.fromGivenColumns();
    }

    private Layout fromContent() {
        TraceFormat format = options.format();
        if (format == TraceFormat.ONE
                || (format == null && sample.rows().stream().anyMatch(this::isOneEvent))) {
            return ONE_EVENTS;
        }
        if (format == TraceFormat.HAGGLE) {
            return Layout.inOrder(format, Column.NODE_A, Column.NODE_B, Column.START, Column.END);
        }
        if (format == TraceFormat.SOCIOPATTERNS) {
            return Headerless.socioPatterns(sample);
        }
        if (MessageLogs.isReport(sample)) {
            throw new BadTraceException(MessageLogs.REFUSAL);
        }
        return fromHeader().orElseGet(this::fromValues);
    }

    private boolean isOneEvent(Row row) {
        return !row.line().isComment() && row.cell(1).equalsIgnoreCase("CONN") && Sample.isTime(row.cell(0));
    }

    private Layout fromValues() {
        if (MessageLogs.startsWithEvents(sample)) {
            // Contacts may follow. If none does, the refusal comes at the end.
            return ONE_EVENTS;
        }

        EdgeLists.refuseOtherGraphs(sample);
        if (!EdgeLists.isDeclared(sample) && PositionTables.recognises(sample)) {
            return positions();
        }
        if (sample.rows().stream()
                .limit(3)
                .anyMatch(row -> row.line().text().matches("(?s)\\s*(?:[\\[{<].*[\\[{:>].*|[\\[{]\\s*)"))) {
            throw new BadTraceException(
                    "The file looks like XML, or JSON that is not just a list of objects. Send such a list, or a table.");
        }
        Optional<Row> header = unknownHeader();
        if (header.isPresent()) {
            throw header.get()
                    .fault("the header " + quote(header.get().line().text())
                            + " does not name two nodes and their times in a known way. " + Layout.NEEDED_COLUMNS);
        }
        if (sample.data().isEmpty()) {
            throw new BadTraceException("No row holds two node ids and a time. The file starts with "
                    + quote(sample.rows().get(0).line().text()) + ". Times are numbers or ISO 8601 dates.");
        }
        return guessed();
    }

    /** A commented header that is spaced unlike its rows decides where the values say something else, or nothing. */
    private Layout guessed() {
        Optional<Layout> commented = respacedHeader();
        List<String> assumed = new ArrayList<>();
        try {
            Layout guess = new Headerless(sample, assumed).detect();
            if (commented.isPresent()
                    && !guess.columns()
                            .entrySet()
                            .containsAll(commented.get().columns().entrySet())) {
                return commented.get();
            }
            warnings.addAll(assumed);
            return guess;
        } catch (BadTraceException unclear) {
            boolean coordinates = PositionTables.degreesColumn(sample).isPresent()
                    || (options.rangeMeters() != null && sample.width() >= 4);
            return commented
                    .or(() -> coordinates ? Optional.of(positions()) : Optional.empty())
                    .orElseThrow(() -> unclear);
        }
    }

    private Optional<Layout> respacedHeader() {
        int dataLine = sample.data().get(0).line().number();
        return sample.rows().stream()
                .map(Row::line)
                .filter(line -> line.isComment() && line.number() < dataLine)
                .flatMap(line -> Stream.of(Separator.values())
                        .map(separator -> new Row(
                                line, separator.split(line.uncommented()).cells())))
                .filter(row -> row.width() == sample.width())
                .map(row -> new Layout(TraceFormat.CSV, HeaderNames.find(sample, row, Map.of()), row))
                .filter(layout -> Layout.isComplete(layout.columns()))
                // Prose may mention from, to and time too, but then has other words between them.
                .filter(layout -> layout.columns().size() == sample.width() || isList(layout.header()))
                .findFirst();
    }

    private static boolean isList(@Nullable Row header) {
        return header != null
                && header.line()
                                .text()
                                .chars()
                                .filter(mark -> ",;|\t".indexOf(mark) >= 0)
                                .count()
                        >= header.width() - 1;
    }

    private Layout positions() {
        return PositionColumns.detect(
                sample, PositionColumns.header(sample).or(this::unknownHeader).orElse(null), options, warnings);
    }

    private Layout fromGivenColumns() {
        Map<Column, Integer> numbered = new EnumMap<>(Column.class);
        options.columns().forEach((column, text) -> numbered.put(column, HeaderNames.indexOf(text)));
        if (!numbered.containsValue(-1) && Layout.isComplete(numbered)) {
            return new Layout(givenFormat(), numbered, unknownHeader().orElse(null));
        }
        return fromHeader()
                .or(() -> options.rangeMeters() == null ? Optional.empty() : Optional.of(positions()))
                .orElseThrow(() -> new BadTraceException("The given columns do not describe contacts in this file. "
                        + unknownHeader()
                                .map(row -> "Its header is " + quote(row.line().text()) + ". ")
                                .orElse("It has no header. ")
                        + Layout.NEEDED_COLUMNS));
    }

    private TraceFormat givenFormat() {
        return options.format() == null ? TraceFormat.CSV : options.format();
    }

    private Optional<Layout> fromHeader() {
        for (Row row : sample.headings()) {
            // A comment is a header only if it has a name for every column: prose may mention a, b and time too.
            if (!row.line().isComment() || row.width() == sample.width()) {
                Map<Column, Integer> columns = HeaderNames.find(sample, row, options.columns());
                if (Layout.isComplete(columns)) {
                    warnOfUnread(row, columns);
                    return Optional.of(new Layout(givenFormat(), columns, row));
                }
            }
        }
        return Optional.empty();
    }

    private void warnOfUnread(Row header, Map<Column, Integer> columns) {
        String unread = IntStream.range(0, header.width())
                .filter(index ->
                        !columns.containsValue(index) && !header.cell(index).isEmpty())
                .mapToObj(header::cell)
                .collect(joining(", "));
        if (!unread.isEmpty() && options.columns().isEmpty()) {
            warnings.add("Columns that were not read: " + quote(unread) + ". Set columns if one of them is needed.");
        }
    }

    /** Words above the data that are laid out like it. Between blanks that could be a title, so one must name a time. */
    private Optional<Row> unknownHeader() {
        return sample.headings().stream()
                .filter(row -> !row.line().isComment())
                .filter(row -> sample.data().isEmpty() || row.width() == sample.width())
                .filter(row -> sample.separator() != Separator.BLANKS
                        || row.cells().stream()
                                .anyMatch(cell ->
                                        HeaderNames.isTime(Heading.of(cell).name())))
                .reduce((nearer, higher) -> sample.data().isEmpty() ? higher : nearer);
    }
}
