package dtn.policy.optimization.hard;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.evaluation.twohop.LimitTable;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.branchbound.Room;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The thresholds tried so far for one radio, ascending. Under a hard budget signaling is paid up to the largest
 * threshold anyway, so all of a radio's classes stop together.
 */
final class Stops {
    private static final int TABLE_BYTES = 250;
    private static final int LIMIT_BYTES = 40;

    private final DeliveryModel model;
    private final int[] classes;
    private final int[] mostCopies;
    private final Room room;
    private final List<Stop> stops = new ArrayList<>();

    /** One threshold. Between it and the next, no policy is worth more than the line from cover to the next's exact. */
    static final class Stop {
        final double threshold;
        final Allocations exact;
        Allocations cover;
        private final LimitTable[] tables;

        private Stop(double threshold, LimitTable[] tables) {
            this.threshold = threshold;
            this.tables = tables;
            exact = new Allocations(
                    Arrays.stream(tables).map(LimitTable::values).toArray(double[][]::new));
            cover = exact;
        }

        private void coverUpTo(Stop next) {
            cover = new Allocations(Arrays.stream(next.tables)
                    .map(table -> table.coverFrom(threshold))
                    .toArray(double[][]::new));
        }
    }

    /** Starts with 0 alone. {@code mostCopies} holds, for every class of the network, the most worth trying. */
    Stops(DeliveryModel model, int[] classes, int[] mostCopies, Room room) {
        this.room = room;
        this.model = model;
        this.classes = classes;
        this.mostCopies = mostCopies;
        stops.add(new Stop(0, new LimitTable[0]));
    }

    Stop get(int index) {
        return stops.get(index);
    }

    /** The index of the first stop at or after a threshold. */
    int ceiling(double threshold) {
        int index = 0;
        while (index < stops.size() && stops.get(index).threshold < threshold) {
            index++;
        }
        return index;
    }

    /** Makes sure of a stop at a threshold. False if time or room ran out first. */
    boolean add(double threshold, TimeLimit timeLimit) {
        int index = ceiling(threshold);
        if (index < stops.size() && stops.get(index).threshold == threshold) {
            return true;
        }
        LimitTable[] tables = new LimitTable[classes.length];
        for (int i = 0; i < tables.length; i++) {
            LimitTable table = model.limited(classes[i], threshold).table(mostCopies[classes[i]], timeLimit);
            if (table == null || room.isFull()) {
                return false;
            }
            tables[i] = table;
            room.take(TABLE_BYTES + (long) LIMIT_BYTES * table.size());
        }
        Stop added = new Stop(threshold, tables);
        stops.get(index - 1).coverUpTo(added);
        if (index < stops.size()) {
            added.coverUpTo(stops.get(index));
        }
        stops.add(index, added);
        return true;
    }
}
