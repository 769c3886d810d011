package dtn.policy.trace.read.plans;

import static dtn.policy.trace.read.options.BadTraceException.quote;

import dtn.policy.trace.Micros;
import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceFormat;
import dtn.policy.trace.read.options.TraceTimeUnit;
import dtn.policy.trace.read.store.TraceBuilder;
import dtn.policy.trace.read.table.Clock;
import dtn.policy.trace.read.table.HeaderNames;
import dtn.policy.trace.read.table.Heading;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.PartReading;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.text.Dates;
import dtn.policy.trace.read.text.Numbers;
import dtn.policy.trace.read.text.Row;
import dtn.policy.trace.read.text.Separator;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the contacts of a JSON plan, as HDTN and PONS write them. An object's keys are understood as a table's header would be.
 * A contact that is {@code fixed} needs no times.
 */
public final class JsonPlanReader {
    private static final int REMEMBERED_LAYOUTS = 64;

    private final TraceBuilder builder;
    private final ReadOptions options;
    private final Map<List<String>, Keys> known = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private Map<Column, Integer> firstColumns = Map.of();
    private @Nullable TraceTimeUnit firstUnit;
    private @Nullable Boolean dates;

    /** What a list of keys means, and the unit that each names. */
    private record Keys(Layout layout, List<Heading> headings) {}

    public JsonPlanReader(TraceBuilder builder, ReadOptions options) {
        this.builder = builder;
        this.options = options;
    }

    public PartReading read(InputStream in) throws IOException {
        JsonObjects.forEach(in, this::add);
        return PartReading.ofPlan(firstColumns, firstUnit, options, warnings);
    }

    private void add(List<String> names, Row values) {
        if (known.size() > REMEMBERED_LAYOUTS) {
            known.clear();
        }
        Keys keys = known.computeIfAbsent(names, unused -> understand(new Row(values.line(), names)));
        Layout layout = keys.layout();
        boolean fixed =
                names.contains("fixed") && values.cell(names.indexOf("fixed")).equals("true");
        boolean ends = layout.has(Column.END) || layout.has(Column.DURATION);
        if (!layout.has(Column.NODE_A)
                || !layout.has(Column.NODE_B)
                || !(fixed || (layout.has(Column.START) && ends))) {
            throw values.fault(
                    "the JSON object with the keys " + quote(String.join(", ", names))
                            + " does not name two nodes, a start and an end "
                            + "in a known way. Send a list of objects with source, dest, startTime and endTime, or set columns to their keys.");
        }
        firstColumns = firstColumns.isEmpty() && ends ? layout.columns() : firstColumns;
        long start = layout.has(Column.START) ? micros(keys, values, Column.START) : TraceBuilder.OPEN_START;
        long end = !ends || Clock.isOpenEnd(layout.cell(values, Column.END))
                ? TraceBuilder.OPEN_END
                : micros(keys, values, layout.secondTime()) + (layout.has(Column.END) ? 0 : start);
        if (end < start || (start == TraceBuilder.OPEN_START && end != TraceBuilder.OPEN_END)) {
            throw values.fault("the contact has no start before its end. Correct or remove it.");
        }
        builder.add(values, layout, start, end);
    }

    private Keys understand(Row names) {
        Map<Column, Integer> columns =
                HeaderNames.find(new Sample(Separator.COMMA, List.of(), List.of()), names, options.columns());
        return new Keys(
                new Layout(TraceFormat.CSV, columns, names),
                names.cells().stream().map(Heading::of).toList());
    }

    private long micros(Keys keys, Row values, Column column) {
        String text = keys.layout().cell(values, column);
        double seconds =
                column == Column.DURATION ? Double.NaN : builder.dates().epochSeconds(values, text);
        boolean date = !Double.isNaN(seconds);
        if (!date) {
            seconds = Numbers.UNKNOWN.parse(text) * unit(keys, values, column).seconds();
        } else if (Dates.lacksOffset(text)) {
            warnings.add(Clock.READ_AS_UTC);
        }
        dates = dates == null ? Boolean.valueOf(date) : dates;
        if (!(Math.abs(seconds) <= Micros.MAX_SECONDS) || (date != dates && column != Column.DURATION)) {
            throw values.fault("the " + column.key() + " " + quote(text)
                    + " is not a time like the others. Write all times as numbers, "
                    + "or all as ISO 8601 dates such as 2024-03-01T08:30:00Z.");
        }
        return Micros.of(seconds);
    }

    private TraceTimeUnit unit(Keys keys, Row values, Column column) {
        Layout layout = keys.layout();
        TraceTimeUnit unit = options.timeUnit() != null
                ? options.timeUnit()
                : keys.headings().get(layout.index(column)).unit();
        if (unit == null && column != Column.START && layout.has(Column.START)) {
            unit = keys.headings().get(layout.index(Column.START)).unit();
        }
        if (unit == null) {
            unit = TraceTimeUnit.ofEpochCount(Numbers.UNKNOWN.parse(layout.cell(values, Column.START)));
            if (unit != TraceTimeUnit.SECONDS) {
                warnings.add(Clock.tooLargeForSeconds(unit));
            }
        }
        firstUnit = firstUnit == null && column == Column.START ? unit : firstUnit;
        return unit;
    }
}
