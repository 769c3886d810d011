package dtn.policy.api.trace;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Range;
import dtn.policy.api.network.Ranges;
import dtn.policy.trace.Micros;
import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceFormat;
import dtn.policy.trace.read.options.TraceTimeUnit;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("How to read the file. Whatever is absent is told from its content.")
public record ReadingSpec(
        @Nullable TraceFormat format,
        @Nullable TraceColumns columns,
        @Doc("The unit of numeric times.") @Nullable TraceTimeUnit timeUnit,

        @Doc("A row with a single time t covers this long, up to t.") @Range(max = Micros.MAX_SECONDS) @Nullable
        Double sampleSeconds,

        @Doc("Contacts of a pair that are at most this far apart become one. Default 0.")
        @Range(max = Micros.MAX_SECONDS)
        @Nullable
        Double mergeGapSeconds,

        @Doc("Turns a file of positions into contacts: two nodes are in contact while they are at most this far apart.")
        @Range(min = Ranges.MIN_METERS, max = Ranges.MAX_METERS)
        @Nullable
        Double rangeMeters,

        @Doc(
                "A node moves on a straight line between fixes that are at most this far apart, and is absent in a longer gap. Default: five times the usual time between fixes, within 60 s and 3 hours.")
        @Range(max = Micros.MAX_SECONDS)
        @Nullable
        Double maxGapSeconds) {

    public static ReadOptions toOptions(@Nullable ReadingSpec spec) {
        return spec == null
                ? ReadOptions.DETECT
                : new ReadOptions(
                        spec.format,
                        spec.columns == null ? Map.of() : spec.columns.byContent(),
                        spec.timeUnit,
                        spec.sampleSeconds,
                        requireNonNullElse(spec.mergeGapSeconds, 0.0),
                        spec.rangeMeters,
                        spec.maxGapSeconds);
    }

    @Doc(
            "Each column by its name in the header, or by its number from 1. Give the two nodes and either start with end or duration, or time. For positions give node, time, and x and y or latitude and longitude.")
    public record TraceColumns(
            @Nullable String nodeA,
            @Nullable String nodeB,
            @Nullable String start,
            @Nullable String end,
            @Nullable String duration,

            @Doc("The time of a sample, or with state of an event.") @Nullable
            String time,

            @Doc("Up or down.") @Nullable String state,
            @Nullable String roleA,
            @Nullable String roleB,
            @Doc("Whose position a row gives.") @Nullable String node,
            @Doc("In metres.") @Nullable String x,
            @Doc("In metres.") @Nullable String y,
            @Doc("In degrees.") @Nullable String latitude,
            @Doc("In degrees.") @Nullable String longitude) {

        static TraceColumns of(Map<Column, Integer> numbers) {
            Map<Column, String> texts = new EnumMap<>(Column.class);
            numbers.forEach((column, number) -> texts.put(column, number.toString()));
            return new TraceColumns(
                    texts.get(Column.NODE_A),
                    texts.get(Column.NODE_B),
                    texts.get(Column.START),
                    texts.get(Column.END),
                    texts.get(Column.DURATION),
                    texts.get(Column.TIME),
                    texts.get(Column.STATE),
                    texts.get(Column.ROLE_A),
                    texts.get(Column.ROLE_B),
                    texts.get(Column.NODE),
                    texts.get(Column.X),
                    texts.get(Column.Y),
                    texts.get(Column.LATITUDE),
                    texts.get(Column.LONGITUDE));
        }

        private Map<Column, String> byContent() {
            Map<Column, String> given = new EnumMap<>(Column.class);
            for (Column column : Column.values()) {
                String name = switch (column) {
                    case NODE_A -> nodeA;
                    case NODE_B -> nodeB;
                    case START -> start;
                    case END -> end;
                    case DURATION -> duration;
                    case TIME -> time;
                    case STATE -> state;
                    case ROLE_A -> roleA;
                    case ROLE_B -> roleB;
                    case NODE -> node;
                    case X -> x;
                    case Y -> y;
                    case LATITUDE -> latitude;
                    case LONGITUDE -> longitude;
                };
                if (name != null) {
                    given.put(column, name);
                }
            }
            return given;
        }
    }
}
