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
import dtn.policy.trace.read.table.Heading;
import dtn.policy.trace.read.table.Layout;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.table.SplitDates;
import dtn.policy.trace.read.text.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the node, the time and the coordinates in a table of positions: as given, by their usual names, or by their values. */
public final class PositionColumns {
    private static final String NEEDED = "Set columns to the names, or the numbers from 1, of node and time, and of "
            + "latitude and longitude or of x and y in metres.";

    /** Where several names fit, the earlier wins: an animal may wear several tags, and an id may only number the rows. */
    private static final List<String> NODES =
            HeaderNames.words("individuallocalidentifier individualid individual animalid animal "
                    + "vehicleid vehicle vehiclenumber vehicleno vehicleref vehid vid vehiclelabel busid bus busnumber taxiid taxi cabid nodeid node "
                    + "hostid host deviceid device userid user personid person agentid agent mmsi taglocalidentifier collarid collar tagid "
                    + "tag unitid trackid ordem id name");

    private static final List<String> TIMES = HeaderNames.words(
            "timestamp datetime eventtimestamp timestampgps gpstime fixtime recordedattime recordedat reportedat gpstimestamp gpsdatetime datetimelocal timegmt lastupdate "
                    + "basedatetime vehicletimestamp positiontimestamp acquisitiontime time t ts unixtime epoch timestep timesteptime date seconds");
    private static final Pattern LATITUDES = Pattern.compile(
            "(?:location|position|vehicle|vehiclelocation|gps|decimal)?lat(?:itude)?(?:deg|degrees|dd)?");
    private static final Pattern LONGITUDES = Pattern.compile(
            "(?:location|position|vehicle|vehiclelocation|gps|decimal)?(?:lon|lng|long|longitude)(?:deg|degrees|dd)?");
    private static final String METERS = "(?:m|meters|metres)?";
    private static final Pattern XS =
            Pattern.compile("(?:(?:pos|position|location|vehicle|utm)?x(?:pos|coord)?|(?:utm)?east(?:ing)?)" + METERS);
    private static final Pattern YS =
            Pattern.compile("(?:(?:pos|position|location|vehicle|utm)?y(?:pos|coord)?|(?:utm)?north(?:ing)?)" + METERS);

    private final Sample sample;
    private final Map<Column, Integer> found = new EnumMap<>(Column.class);

    private PositionColumns(Sample sample) {
        this.sample = sample;
    }

    /** The row above the data that names two coordinates. */
    public static Optional<Row> header(Sample sample) {
        return sample.headings().stream()
                .filter(row -> !row.line().isComment() || row.width() == sample.width())
                .filter(row -> names(row, LATITUDES, LONGITUDES) || names(row, XS, YS))
                .findFirst();
    }

    /** Refuses the table if no range is set, or its columns are unclear. {@code header} is the row that looks like one, if any. */
    public static Layout detect(Sample sample, @Nullable Row header, ReadOptions options, List<String> warnings) {
        if (PositionTables.isMovementScript(sample) && options.columns().isEmpty()) {
            throw new BadTraceException(
                    "The file holds positions, not contacts, in a form that is not read. Send a table with the columns "
                            + "id, time, and x and y or latitude and longitude, and set reading.rangeMeters to the radio's range.");
        }
        if (options.rangeMeters() == null) {
            throw new BadTraceException(
                            "The file holds positions, not contacts. Set reading.rangeMeters to the radio's range to turn them "
                                    + "into contacts. If it does hold contacts, set columns.")
                    .settledBy("rangeMeters");
        }
        PositionColumns columns = new PositionColumns(sample);
        options.columns().forEach((column, name) -> columns.take(column, name, header));
        if (header != null) {
            columns.byNames(header);
        } else if (options.columns().isEmpty()) {
            columns.byValues();
        }
        if (!Layout.isComplete(columns.found) || !columns.found.containsKey(NODE)) {
            throw new BadTraceException("The file holds positions, but it is not clear which columns hold what. "
                    + (header == null
                            ? ""
                            : "Its header is " + quote(header.line().text()) + ". ") + NEEDED);
        }
        if (columns.found.size() > options.columns().size()) {
            warnings.add("The file was read as positions: "
                    + columns.found.entrySet().stream()
                            .map(entry -> entry.getKey().key() + " from "
                                    + (header == null
                                            ? "column " + (entry.getValue() + 1)
                                            : quote(header.cell(entry.getValue()))))
                            .collect(Collectors.joining(", "))
                    + ". Set columns if that is wrong.");
        }
        return new Layout(TraceFormat.CSV, columns.found, header);
    }

    private void take(Column column, String name, @Nullable Row header) {
        int index = header == null ? HeaderNames.indexOf(name) : HeaderNames.locate(header, name);
        if (index < 0) {
            throw new BadTraceException("The file has no column " + quote(name) + ". " + NEEDED);
        }
        found.put(column, index);
    }

    private void byNames(Row header) {
        List<String> names = Heading.namesIn(header);
        firstOf(names, NODES).ifPresent(column -> found.putIfAbsent(NODE, column));
        OptionalInt split = SplitDates.find(sample, header).firstColumn();
        OptionalInt time = split.isPresent() ? split : firstOf(names, TIMES);
        if (split.isEmpty() && time.isPresent() && !found.containsKey(TIME) && isTimeOfDay(names, time.getAsInt())) {
            throw new BadTraceException(
                    "The positions have a day and a time in separate columns, in a form that is not read. Write them "
                            + "as 2024-03-01 and 08:30:00, or set columns if one of them is the whole time.");
        }
        time.ifPresent(column -> found.putIfAbsent(TIME, column));
        if (Stream.of(X, Y, LATITUDE, LONGITUDE).anyMatch(found::containsKey)) {
            return;
        }
        if (names(header, LATITUDES, LONGITUDES)) {
            found.put(LATITUDE, indexOf(names, LATITUDES));
            found.put(LONGITUDE, indexOf(names, LONGITUDES));
        } else if (names(header, XS, YS)) {
            found.put(X, indexOf(names, XS));
            found.put(Y, indexOf(names, YS));
            if (PositionTables.areDegrees(sample, indexOf(names, XS), indexOf(names, YS))) {
                throw new BadTraceException(
                        "The positions in x and y look like degrees, and not like metres. " + NEEDED);
            }
        }
    }

    private boolean isTimeOfDay(List<String> names, int column) {
        return (names.contains("date") || names.contains("day"))
                && !sample.holdsDates(column)
                && !(sample.quantile(column, 0) >= 1e9);
    }

    /** Only the node and the time may stand before the coordinates: of any further column it is unknown what it is. */
    private void byValues() {
        if (PositionTables.boundsRow(sample).isPresent()) {
            found.putAll(Map.of(TIME, 0, NODE, 1, X, 2, Y, 3));
            return;
        }
        SplitDates split = SplitDates.find(sample, null);
        int timeWidth = Math.max(1, split.columns().size());
        int time = split.firstColumn().orElseGet(this::timeColumn);
        int first = 1 + timeWidth;
        if (time < 0 || time > 1 || !sample.holdsTimes(first) || !sample.holdsTimes(first + 1)) {
            return;
        }
        found.putAll(Map.of(TIME, time, NODE, time == 0 ? timeWidth : 0));
        OptionalInt degrees = PositionTables.degreesColumn(sample);
        if (degrees.equals(OptionalInt.of(first))) {
            boolean longitudeFirst = PositionTables.size(sample, first) > 90;
            found.putAll(Map.of(
                    LATITUDE, longitudeFirst ? first + 1 : first, LONGITUDE, longitudeFirst ? first : first + 1));
        } else if (degrees.isEmpty()
                && sample.width() == first + 2
                && (exceedsAngles(first) || exceedsAngles(first + 1))) {
            found.putAll(Map.of(X, first, Y, first + 1));
        }
    }

    private boolean exceedsAngles(int column) {
        return sample.quantile(column, 0.9) > 180 || sample.quantile(column, 0.1) < -180;
    }

    /** Which of the first two columns holds the times, or −1 if either could. */
    private int timeColumn() {
        if (sample.holdsTimes(0) != sample.holdsTimes(1)) {
            return sample.holdsTimes(0) ? 0 : 1;
        }
        return Stream.<IntPredicate>of(
                        column -> sample.holdsDates(column) || sample.quantile(column, 0) >= 1e9,
                        column -> sample.cells(column).stream().anyMatch(cell -> cell.contains(".")),
                        this::skipsNumbers)
                .filter(likeTimes -> likeTimes.test(0) != likeTimes.test(1))
                .map(likeTimes -> likeTimes.test(0) ? 0 : 1)
                .findFirst()
                .orElse(-1);
    }

    /** Nodes are mostly numbered through, and times come in larger steps. */
    private boolean skipsNumbers(int column) {
        return sample.quantile(column, 1) - sample.quantile(column, 0) >= sample.distinct(column)
                && sample.distinct(column) > sample.distinct(1 - column);
    }

    private static OptionalInt firstOf(List<String> names, List<String> usual) {
        return usual.stream()
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0)
                .findFirst();
    }

    private static boolean names(Row row, Pattern first, Pattern second) {
        List<String> names = Heading.namesIn(row);
        return indexOf(names, first) >= 0 && indexOf(names, second) >= 0;
    }

    private static int indexOf(List<String> names, Pattern usual) {
        return IntStream.range(0, names.size())
                .filter(column -> usual.matcher(names.get(column)).matches())
                .findFirst()
                .orElse(-1);
    }
}
