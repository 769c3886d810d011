package dtn.policy.trace.read;

import static dtn.policy.trace.read.BadTraceException.quote;
import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells a file's layout: from the user's settings first, then from the ONE's keyword, a header, or the values. */
final class LayoutDetector {
    static final String NEEDED_COLUMNS = "Set columns to the names, or the numbers from 1, of nodeA and nodeB, and of "
            + "start with end or duration, or of time (with state for up and down events).";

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
        return options.columns().isEmpty() ? detector.fromContent() : detector.fromGivenColumns();
    }

    private Layout fromContent() {
        TraceFormat format = options.format();
        if (format == TraceFormat.ONE
                || (format == null && sample.rows().stream().anyMatch(this::isOneEvent))) {
            return Layout.inOrder(TraceFormat.ONE, Column.TIME, null, Column.NODE_A, Column.NODE_B, Column.STATE);
        }
        if (format == TraceFormat.HAGGLE) {
            return Layout.inOrder(format, Column.NODE_A, Column.NODE_B, Column.START, Column.END);
        }
        if (format == TraceFormat.SOCIOPATTERNS) {
            return Headerless.socioPatterns(sample);
        }
        return fromHeader().orElseGet(this::fromValues);
    }

    private boolean isOneEvent(Row row) {
        return !row.line().isComment() && row.cell(1).equalsIgnoreCase("CONN") && Sample.isTime(row.cell(0));
    }

    private Layout fromValues() {
        Positions.refuse(sample);
        if (sample.rows().stream().limit(3).anyMatch(row -> row.line().text().matches("(?s)\\s*[\\[{<].*[\\[{:>].*"))) {
            throw new BadTraceException("The file looks like JSON or XML. Send a table with one contact a line.");
        }
        Optional<Row> header = unknownHeader();
        if (header.isPresent()) {
            throw header.get()
                    .fault("the header " + quote(header.get().line().text())
                            + " does not name two nodes and their times in a known way. " + NEEDED_COLUMNS);
        }
        if (sample.data().isEmpty()) {
            throw new BadTraceException("No row holds two node ids and a time. The file starts with "
                    + quote(sample.rows().get(0).line().text()) + ". Times are numbers or ISO 8601 dates.");
        }
        return new Headerless(sample, warnings).detect();
    }

    private Layout fromGivenColumns() {
        Map<Column, Integer> numbered = new EnumMap<>(Column.class);
        options.columns().forEach((column, text) -> numbered.put(column, HeaderNames.indexOf(text)));
        if (!numbered.containsValue(-1) && Layout.isComplete(numbered)) {
            return new Layout(givenFormat(), numbered, unknownHeader().orElse(null));
        }
        return fromHeader()
                .orElseThrow(() -> new BadTraceException("The given columns do not describe contacts in this file. "
                        + unknownHeader()
                                .map(row -> "Its header is " + quote(row.line().text()) + ". ")
                                .orElse("It has no header. ")
                        + NEEDED_COLUMNS));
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
