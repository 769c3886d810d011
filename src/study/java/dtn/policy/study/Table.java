package dtn.policy.study;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Rows under named columns. Every plot is drawn from one, so that each plotted number is also in a CSV file. */
final class Table {
    private static final int DECIMALS = 5;

    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    Table(String... columns) {
        this.columns = List.of(columns);
    }

    void add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(Arrays.toString(cells) + " does not fit the columns " + columns);
        }
        rows.add(List.of(cells));
    }

    Table where(String column, Object value) {
        Table selected = new Table(columns.toArray(String[]::new));
        rows.stream().filter(row -> row.get(indexOf(column)).equals(value)).forEach(selected.rows::add);
        return selected;
    }

    /** In order of first appearance. */
    List<Object> distinct(String column) {
        return rows.stream().map(row -> row.get(indexOf(column))).distinct().toList();
    }

    double[] numbers(String column) {
        return rows.stream()
                .mapToDouble(row -> ((Number) row.get(indexOf(column))).doubleValue())
                .toArray();
    }

    void writeCsv(Writer writer) throws IOException {
        CSVPrinter printer =
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get().print(writer);
        printer.printRecord(columns);
        for (List<Object> row : rows) {
            printer.printRecord(row.stream().map(Table::text));
        }
    }

    private int indexOf(String column) {
        return columns.indexOf(column);
    }

    private static String text(Object cell) {
        return cell instanceof Double number
                ? BigDecimal.valueOf(number)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString()
                : cell.toString();
    }
}
