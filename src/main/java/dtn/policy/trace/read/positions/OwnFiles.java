package dtn.policy.trace.read.positions;

import dtn.policy.trace.read.text.Row;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Files without a column for the node, each of which is one node's own and is named after it. */
final class OwnFiles {
    private static final Pattern ENDINGS = Pattern.compile("(?i)(?<=.)(?:\\.[a-z][a-z0-9]{1,3})?(?:\\.gz)?$");

    /** Grouping by the true node shortens the steps between fixes at least this much. */
    private static final double SHORTER_STEPS = 3;

    private static final int ENOUGH_ROWS = 6;

    private final Map<String, List<LongSummaryStatistics>> timesById = new HashMap<>();

    /** A fix of a table's sample. */
    record SampledFix(Row row, long micros, double first, double second) {
        double distanceTo(SampledFix other) {
            return Math.hypot(first - other.first, second - other.second);
        }
    }

    /** The file's name without folders and endings, or empty. GeoLife keeps a person's files in {@code 042/Trajectory}. */
    static String id(String fileName) {
        List<String> path = List.of(fileName.split("[/\\\\]", -1));
        int last = path.size() - 1;
        boolean geoLife = last >= 2
                && path.get(last - 1).equals("Trajectory")
                && !path.get(last - 2).matches("\\.*");
        String id =
                geoLife ? path.get(last - 2) : ENDINGS.matcher(path.get(last)).replaceFirst("");
        return Normalizer.normalize(id.strip(), Normalizer.Form.NFC);
    }

    /** Whether an earlier file gave this id for some of the same time. */
    boolean overlapsEarlier(String id, LongSummaryStatistics times) {
        List<LongSummaryStatistics> earlier = timesById.computeIfAbsent(id, unused -> new ArrayList<>());
        boolean overlaps =
                earlier.stream().anyMatch(other -> other.getMin() < times.getMax() && times.getMin() < other.getMax());
        earlier.add(times);
        return overlaps;
    }

    /** Why these fixes seem to be of several nodes, if they do. They would be joined into one wild zigzag. */
    static Optional<String> objection(List<SampledFix> fixes, IntStream unreadColumns) {
        List<SampledFix> inTime = fixes.stream()
                .sorted(Comparator.comparingLong(SampledFix::micros))
                .toList();
        long atOnce = IntStream.range(1, inTime.size())
                .filter(i -> inTime.get(i).micros == inTime.get(i - 1).micros
                        && inTime.get(i).distanceTo(inTime.get(i - 1)) > 0)
                .count();
        if (4 * atOnce > inTime.size()) {
            return Optional.of("its rows are of several nodes, and it is not clear which columns hold what");
        }
        double together = meanStep(inTime, fix -> "");
        return unreadColumns
                .filter(column -> inTime.size() >= ENOUGH_ROWS
                        && SHORTER_STEPS * meanStep(inTime, fix -> fix.row.cell(column)) < together)
                .mapToObj(column -> "column " + (column + 1) + " seems to tell several nodes apart")
                .findFirst();
    }

    /** Between the fixes of each group. NaN if most fixes are the first of theirs, as under a measurement. */
    private static double meanStep(List<SampledFix> inTime, Function<SampledFix, String> group) {
        Map<String, SampledFix> last = new HashMap<>();
        double sum = 0;
        for (SampledFix fix : inTime) {
            SampledFix before = last.put(group.apply(fix), fix);
            sum += before == null ? 0 : fix.distanceTo(before);
        }
        return 3 * last.size() > inTime.size() ? Double.NaN : sum / (inTime.size() - last.size());
    }
}
