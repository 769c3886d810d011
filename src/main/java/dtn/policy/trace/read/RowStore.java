package dtn.policy.trace.read;

import com.carrotsearch.hppc.sorting.QuickSort;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Micros;
import java.util.Arrays;
import org.hipparchus.util.ArithmeticUtils;

/**
 * The rows of a file in three arrays, 24 bytes a row. They are sorted and merged into contacts in place, so a trace
 * never needs more. An event keeps its kind where an interval keeps its end.
 */
final class RowStore {
    /** Ups sort before downs at the same time, which makes an instant or joins two contacts that touch. */
    private static final long UP = 0;

    private static final long DOWN = 1;

    private final long[] pairs;
    private final long[] starts;
    private final long[] ends;
    private int count;

    RowStore(int capacity) {
        pairs = new long[capacity];
        starts = new long[capacity];
        ends = new long[capacity];
    }

    boolean isEmpty() {
        return count == 0;
    }

    void addInterval(int node, int other, long startMicros, long endMicros) {
        set(count++, ContactTable.pair(node, other), startMicros, endMicros);
    }

    void addEvent(int node, int other, long micros, LinkState state) {
        set(count++, ContactTable.pair(node, other), micros, state == LinkState.UP ? UP : DOWN);
    }

    /** The longest step of which all differences between the rows' times are multiples, or 0 if they are the same. */
    long timeStepMicros() {
        long step = 0;
        for (int row = 1; row < count; row++) {
            long difference = starts[row] - starts[0];
            step = step != 0 && difference % step == 0 ? step : ArithmeticUtils.gcd(step, difference);
        }
        return step;
    }

    void startEarlier(long micros) {
        for (int row = 0; row < count; row++) {
            starts[row] -= micros;
        }
    }

    /** Gives the nodes their final numbers, and sorts by pair and time. */
    void sort(int[] renumbering) {
        int[] sizes = new int[renumbering.length];
        for (int row = 0; row < count; row++) {
            pairs[row] = ContactTable.pair(
                    renumbering[ContactTable.lowerNodeOf(pairs[row])],
                    renumbering[ContactTable.higherNodeOf(pairs[row])]);
            sizes[ContactTable.lowerNodeOf(pairs[row])]++;
        }
        // One linear pass groups the rows by lower node, and leaves sorts that fit the processor's cache.
        int[] groupEnds = sizes.clone();
        for (int node = 1; node < sizes.length; node++) {
            groupEnds[node] += groupEnds[node - 1];
        }
        int[] nextFree = new int[sizes.length];
        Arrays.setAll(nextFree, node -> groupEnds[node] - sizes[node]);
        for (int node = 0; node < sizes.length; node++) {
            while (nextFree[node] < groupEnds[node]) {
                int row = nextFree[node];
                swap(row, nextFree[ContactTable.lowerNodeOf(pairs[row])]++);
            }
            QuickSort.sort(groupEnds[node] - sizes[node], groupEnds[node], this::compare, this::swap);
        }
    }

    /** Turns sorted events into intervals. A link is up while it has had more ups than downs. */
    void closeEvents(long lastEventMicros, Notes notes) {
        int kept = 0;
        int open = 0;
        long since = 0;
        for (int row = 0; row < count; row++) {
            long pair = pairs[row];
            if (ends[row] == UP) {
                notes.add(Notes.Note.MERGED, open > 0 ? 1 : 0);
                since = open++ == 0 ? starts[row] : since;
            } else if (open == 0) {
                notes.add(Notes.Note.STRAY_DOWN);
            } else if (--open == 0) {
                set(kept++, pair, since, starts[row]);
            }
            if (open > 0 && (row + 1 == count || pairs[row + 1] != pair)) {
                notes.add(Notes.Note.LEFT_OPEN);
                set(kept++, pair, since, lastEventMicros);
                open = 0;
            }
        }
        count = kept;
    }

    /** Joins the sorted intervals of a pair that are at most {@code gapSeconds} apart. */
    ContactTable merge(double gapSeconds, int nodeCount, Notes notes) {
        long gap = Micros.of(gapSeconds);
        int kept = 0;
        for (int row = 0; row < count; row++) {
            if (kept > 0 && pairs[row] == pairs[kept - 1] && starts[row] <= ends[kept - 1] + gap) {
                ends[kept - 1] = Math.max(ends[kept - 1], ends[row]);
            } else {
                set(kept++, pairs[row], starts[row], ends[row]);
            }
        }
        notes.add(Notes.Note.MERGED, count - kept);
        return new ContactTable(pairs, starts, ends, kept, nodeCount);
    }

    private void set(int row, long pair, long start, long end) {
        pairs[row] = pair;
        starts[row] = start;
        ends[row] = end;
    }

    private int compare(int row, int other) {
        if (pairs[row] != pairs[other]) {
            return Long.compare(pairs[row], pairs[other]);
        }
        return starts[row] != starts[other]
                ? Long.compare(starts[row], starts[other])
                : Long.compare(ends[row], ends[other]);
    }

    /** Returns a value only because the sort's signature asks for one. */
    private int swap(int row, int other) {
        long pair = pairs[row];
        long start = starts[row];
        long end = ends[row];
        set(row, pairs[other], starts[other], ends[other]);
        set(other, pair, start, end);
        return 0;
    }
}
