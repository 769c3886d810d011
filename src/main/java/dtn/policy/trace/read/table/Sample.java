package dtn.policy.trace.read.table;

import dtn.policy.trace.read.text.Dates;
import dtn.policy.trace.read.text.Line;
import dtn.policy.trace.read.text.Numbers;
import dtn.policy.trace.read.text.Row;
import dtn.policy.trace.read.text.Separator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The first rows of a file, from which its layout is told. */
public final class Sample {
    private final Separator separator;
    private final List<Row> rows;
    private final List<Row> data;
    private final Map<Integer, double[]> valuesOfColumns = new HashMap<>();
    private int greatestWidth = -1;

    public Sample(Separator separator, List<Row> rows, List<Row> data) {
        this.separator = separator;
        this.rows = rows;
        this.data = data;
    }

    public static Sample of(List<Line> lines) {
        Separator separator = Separator.of(lines);
        List<Row> rows = lines.stream()
                .map(line -> new Row(line, separator.split(line.uncommented()).cells()))
                .toList();
        Map<Long, List<Row>> byShape = rows.stream()
                .filter(row -> !row.line().isComment() && row.filledCells() >= 3)
                .collect(Collectors.groupingBy(Sample::shape, LinkedHashMap::new, Collectors.toList()));
        byShape.remove(0L);
        List<Row> data = byShape.values().stream()
                .max(Comparator.<List<Row>>comparingInt(List::size)
                        .thenComparingInt(group -> group.get(0).line().number()))
                .orElse(List.of());
        return new Sample(separator, rows, data);
    }

    public Separator separator() {
        return separator;
    }

    /** All rows, comments without their mark. */
    public List<Row> rows() {
        return rows;
    }

    /** The rows of the most common shape, which leaves out titles, headers and most bad rows. */
    public List<Row> data() {
        return data;
    }

    /** One bit for each cell that could be a time. */
    static long shape(Row row) {
        long bits = 0;
        for (int column = 0; column < Math.min(row.width(), Long.SIZE); column++) {
            bits |= isTime(row.cell(column)) ? 1L << column : 0;
        }
        return bits;
    }

    public static boolean isTime(String cell) {
        return Numbers.isNumber(cell) || Dates.isDate(cell) || Dates.isTimeOfDay(cell);
    }

    /** The rows above the data, nearest first. */
    List<Row> linesAbove() {
        int dataLine = data.isEmpty() ? Integer.MAX_VALUE : data.get(0).line().number();
        return rows.stream()
                .filter(row -> row.line().number() < dataLine)
                .sorted(Comparator.comparingInt(row -> -row.line().number()))
                .toList();
    }

    /** Of the widest row with a time in it. Rows differ where they end in empty cells. */
    int greatestWidth() {
        if (greatestWidth < 0) {
            greatestWidth = rows.stream()
                    .filter(row -> !row.line().isComment() && shape(row) != 0)
                    .mapToInt(Row::width)
                    .max()
                    .orElse(0);
        }
        return greatestWidth;
    }

    public int width() {
        return data.isEmpty() ? 0 : data.get(0).width();
    }

    public List<String> cells(int column) {
        return data.stream().map(row -> row.cell(column)).toList();
    }

    /** A column's numbers or dates, NaN for other cells. Good enough to tell what the column is. Do not change the array. */
    public double[] values(int column) {
        return valuesOfColumns.computeIfAbsent(column, unused -> {
            List<String> cells = cells(column);
            Numbers numbers = Numbers.of(cells, Separator.SEMICOLON);
            return cells.stream().mapToDouble(cell -> value(cell, numbers)).toArray();
        });
    }

    private static double value(String cell, Numbers numbers) {
        Dates.Stamp date = Dates.parse(cell);
        return date != null ? date.either() : cell.indexOf(':') >= 0 ? Dates.secondsOfDay(cell) : numbers.parse(cell);
    }

    /** Whether the first row's cell is of a kind. */
    public boolean holds(int column, Predicate<String> kind) {
        return !data.isEmpty() && kind.test(data.get(0).cell(column));
    }

    public boolean holdsTimes(int column) {
        return holds(column, Sample::isTime);
    }

    public boolean holdsDates(int column) {
        return holds(column, Dates::isDate);
    }

    /** Whether a column holds dates, or numbers that are large enough to count from 1970. */
    public boolean countsFrom1970(int column) {
        return holdsDates(column) || (holdsTimes(column) && quantile(column, 0) >= 5e8);
    }

    public boolean hasFractions(int column) {
        return Arrays.stream(values(column)).anyMatch(value -> Math.abs(value % 1) > 0);
    }

    /** Whether no value is below the one before it. */
    public boolean rises(int column) {
        double[] values = values(column);
        return IntStream.range(1, values.length).allMatch(row -> values[row - 1] <= values[row]);
    }

    /** Whether each value is one more than the one before it. */
    public boolean numbersTheRows(int column) {
        double[] values = values(column);
        return IntStream.range(1, values.length).allMatch(row -> values[row] == values[row - 1] + 1);
    }

    /** From the least value at 0 to the greatest at 1. NaN for a column of text. */
    public double quantile(int column, double share) {
        double[] sorted = Arrays.stream(values(column)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public long distinct(int column) {
        return cells(column).stream().distinct().count();
    }
}
