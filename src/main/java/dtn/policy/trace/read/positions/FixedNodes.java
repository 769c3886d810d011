package dtn.policy.trace.read.positions;

import static dtn.policy.trace.read.options.BadTraceException.quote;

import com.carrotsearch.hppc.DoubleArrayList;
import dtn.policy.trace.position.Place;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.ReadOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The nodes that stand still for the whole log: the request's stations, and the ids in the file that it calls fixed. */
final class FixedNodes {
    private final List<Place> stations;
    private final List<String> listed;

    /** The two coordinates of each fix in the file, by id in any letter case. Their times do not matter. */
    private final Map<String, Fixes> fixes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Set<String> stationIds = new HashSet<>();
    private final Set<String> overridden = new LinkedHashSet<>();

    private static final class Fixes {
        final DoubleArrayList firsts = new DoubleArrayList();
        final DoubleArrayList seconds = new DoubleArrayList();

        @Nullable
        String idInFile;
    }

    FixedNodes(ReadOptions options) {
        stations = options.stations();
        listed = options.fixedNodes();
        listed.forEach(id -> fixes.put(id, new Fixes()));
        stations.forEach(station -> stationIds.add(station.node()));
    }

    boolean isEmpty() {
        return stations.isEmpty() && listed.isEmpty();
    }

    /** The setting to blame if there can be no fixed nodes. */
    String setting() {
        return stations.isEmpty() ? "fixedNodes" : "stations";
    }

    /** Takes a fix if it is of a fixed node, and says whether it was. */
    boolean take(String id, double first, double second) {
        if (stationIds.contains(id)) {
            overridden.add(id);
            return true;
        }
        Fixes own = fixes.get(id);
        if (own == null) {
            return false;
        }
        if (own.idInFile != null && !own.idInFile.equals(id)) {
            throw new BadTraceException(
                            "The ids " + quote(own.idInFile) + " and " + quote(id)
                                    + " differ only in letter case, so it is unclear which is fixed. Rename one, or place it with reading.stations.")
                    .settledBy("fixedNodes");
        }
        own.idInFile = id;
        own.firsts.add(first);
        own.seconds.add(second);
        return true;
    }

    /** Where each stands. One with several fixes stands at their median, which a stray fix does not move. */
    List<Place> places(boolean inDegrees, List<String> warnings) {
        if (stations.stream().anyMatch(station -> station.inDegrees() != inDegrees)) {
            throw new BadTraceException("The log's positions are in "
                            + (inDegrees ? "degrees. Give latitude and longitude" : "metres. Give x and y")
                            + " for each of reading.stations.")
                    .settledBy("stations");
        }
        List<String> unknown = listed.stream()
                .filter(id -> Objects.requireNonNull(fixes.get(id)).idInFile == null)
                .toList();
        if (!unknown.isEmpty()) {
            throw new BadTraceException("reading.fixedNodes lists nodes that have no fix in the log: "
                            + BadTraceException.quoteSome(unknown)
                            + ". Correct the ids, or place them with reading.stations.")
                    .settledBy("fixedNodes");
        }
        List<Place> places = new ArrayList<>(stations);
        List<String> scattered = new ArrayList<>();
        for (Fixes own : fixes.values()) {
            Place place =
                    new Place(Objects.requireNonNull(own.idInFile), inDegrees, median(own.firsts), median(own.seconds));
            places.add(place);
            if (varies(own.firsts) || varies(own.seconds)) {
                scattered.add(place.node());
            }
        }
        if (!scattered.isEmpty()) {
            warnings.add("Fixed nodes whose fixes differ, and that were put at the median: "
                    + BadTraceException.quoteSome(scattered) + ".");
        }
        if (!overridden.isEmpty()) {
            warnings.add("Stations whose own fixes in the log were not used: "
                    + BadTraceException.quoteSome(List.copyOf(overridden)) + ".");
        }
        return places;
    }

    private static double median(DoubleArrayList values) {
        return values.sort().get(values.size() / 2);
    }

    private static boolean varies(DoubleArrayList values) {
        return Arrays.stream(values.buffer, 0, values.size()).anyMatch(value -> value != values.get(0));
    }
}
