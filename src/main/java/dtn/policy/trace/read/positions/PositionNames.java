package dtn.policy.trace.read.positions;

import dtn.policy.trace.read.options.Column;
import dtn.policy.trace.read.table.HeaderNames;
import dtn.policy.trace.read.table.Headers;
import dtn.policy.trace.read.table.Heading;
import dtn.policy.trace.read.table.Sample;
import dtn.policy.trace.read.text.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The usual names of the columns in a table of positions. Where several fit, the earlier in a list wins. */
final class PositionNames {
    /** An animal may wear several tags, and a vehicle make several trips. */
    private static final List<String> NODES =
            HeaderNames.words("individuallocalidentifier individualid individual animalid animal "
                    + "vehicleid vehicle vehiclenumber vehicleno vehicleref vehid vid vehiclelabel busid bus busnumber taxiid taxi cabid nodeid node "
                    + "hostid host deviceid device userid user personid person agentid agent mmsi taglocalidentifier collarid collar tagid "
                    + "tag unitid trackid ordem vehiclevehicleid vehiclevehiclelabel id name uid individualname animalname birdid birdname "
                    + "deviceinfoserial carid car driverid bikeid shipid vesselid icao24 imei trackerid objectid objid oid entityid participantid "
                    + "participant subjectid subject pid trajid trajectoryid trajectory traj tid");

    private static final List<String> TIMES = HeaderNames.words(
            "timestamp datetime eventtimestamp timestampgps gpstime fixtime recordedattime recordedat reportedat gpstimestamp gpsdatetime datetimelocal timegmt lastupdate "
                    + "basedatetime vehicletimestamp positiontimestamp acquisitiontime time t ts unixtime epoch timestep timesteptime date seconds "
                    + "trackedat createdat studylocaltimestamp localtime gmttime datehour dt");

    private static final String OWNER = "(?:location|position|vehicle|vehiclelocation|vehicleposition|gps|decimal)?";
    private static final Pattern LATITUDES = Pattern.compile(OWNER + "lat(?:itude)?(?:deg|degrees|dd|wgs84)?");
    private static final Pattern LONGITUDES =
            Pattern.compile(OWNER + "(?:lon|lng|long|longitude)(?:deg|degrees|dd|wgs84)?");
    private static final String METERS = "(?:m|meters|metres)?";
    private static final Pattern XS =
            Pattern.compile("(?:(?:pos|position|location|vehicle|utm)?x(?:pos|coord)?|(?:utm)?east(?:ing)?)" + METERS);
    private static final Pattern YS =
            Pattern.compile("(?:(?:pos|position|location|vehicle|utm)?y(?:pos|coord)?|(?:utm)?north(?:ing)?)" + METERS);

    private final List<String> names;

    PositionNames(Row header) {
        names = Heading.namesIn(header);
    }

    /** The row above the data that names two coordinates. */
    static Optional<Row> header(Sample sample) {
        return Headers.candidates(sample).stream()
                .filter(row -> !new PositionNames(row).coordinates().isEmpty())
                .findFirst();
    }

    /** The columns that may hold the node, likeliest first. */
    IntStream nodes() {
        return indicesOf(NODES);
    }

    OptionalInt time() {
        return indicesOf(TIMES).findFirst();
    }

    boolean hasDay() {
        return names.contains("date") || names.contains("day");
    }

    /** Both, or none. */
    Map<Column, Integer> coordinates() {
        if (indexOf(LATITUDES) >= 0 && indexOf(LONGITUDES) >= 0) {
            return Map.of(Column.LATITUDE, indexOf(LATITUDES), Column.LONGITUDE, indexOf(LONGITUDES));
        }
        return indexOf(XS) >= 0 && indexOf(YS) >= 0 ? Map.of(Column.X, indexOf(XS), Column.Y, indexOf(YS)) : Map.of();
    }

    private IntStream indicesOf(List<String> usual) {
        return usual.stream().mapToInt(names::indexOf).filter(column -> column >= 0);
    }

    private int indexOf(Pattern usual) {
        return IntStream.range(0, names.size())
                .filter(column -> usual.matcher(names.get(column)).matches())
                .findFirst()
                .orElse(-1);
    }
}
