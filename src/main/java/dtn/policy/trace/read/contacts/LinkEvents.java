package dtn.policy.trace.read.contacts;

import dtn.policy.trace.read.store.RowStore;
import dtn.policy.trace.read.table.LinkState;
import dtn.policy.trace.read.table.Notes;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Turns a part's up and down events into intervals, in place.
 *
 * <p>Nodes with several radios, and logs of both ends, report a link more than once. So it is up while it has had more
 * ups than downs. That fails if an up is merely repeated: the count never returns to 0, and the link would stay up for good.
 * A pair's <em>tail</em>, its events after the count was last 0, is therefore counted only if the log shows that nested ups
 * do balance and the tail is not far longer than every contact that ended. Any other tail is read as the ONE reads it: an up
 * of a radio that is up does nothing.
 */
final class LinkEvents {
    /** Ups sort before downs at the same time, which makes an instant or joins two contacts that touch. */
    private static final long DOWN = Long.SIZE;

    private static final int TAIL_OVER_LONGEST = 2;

    private final RowStore store;
    private final Notes notes;
    private final Map<String, Integer> radios = new HashMap<>();
    private boolean nestedUpsBalance;
    private long longestMicros;
    private int kept;

    LinkEvents(RowStore store, Notes notes) {
        this.store = store;
        this.notes = notes;
    }

    /** What an event keeps where an interval keeps its end. Radios past the 64th count as one. */
    long code(LinkState state, String radio) {
        int number = radios.size() < DOWN
                ? radios.computeIfAbsent(radio, unused -> radios.size())
                : radios.getOrDefault(radio, 0);
        return (state == LinkState.UP ? 0 : DOWN) + number;
    }

    void toIntervals(long lastEventMicros) {
        RowStore.Part part = store.sortPart();
        BitSet tails = findTails(part);
        kept = part.from();
        for (int from = part.from(); from < part.to(); ) {
            int to = from + 1;
            while (to < part.to() && store.pair(to) == store.pair(from) && !tails.get(to)) {
                to++;
            }
            if (tails.get(from) && hasRepeatedUp(from, to, lastEventMicros)) {
                switchRadios(from, to, lastEventMicros);
            } else {
                count(from, to, lastEventMicros);
            }
            from = to;
        }
        store.truncate(kept);
    }

    /** The first row of each tail. On the way it notes what the balanced events show. */
    private BitSet findTails(RowStore.Part part) {
        BitSet tails = new BitSet();
        int open = 0;
        int first = 0;
        boolean nested = false;
        for (int row = part.from(); row < part.to(); row++) {
            if (isUp(row)) {
                nested = open > 0;
                first = open++ == 0 ? row : first;
            } else if (open > 0 && --open == 0) {
                nestedUpsBalance |= nested;
                longestMicros = Math.max(longestMicros, store.start(row) - store.start(first));
            }
            if (open > 0 && (row + 1 == part.to() || store.pair(row + 1) != store.pair(row))) {
                tails.set(first);
                open = 0;
            }
        }
        return tails;
    }

    private boolean hasRepeatedUp(int from, int to, long lastEventMicros) {
        boolean plausible =
                nestedUpsBalance && lastEventMicros - store.start(from) <= TAIL_OVER_LONGEST * longestMicros;
        return !plausible && !IntStream.range(from, to).allMatch(this::isUp);
    }

    private void count(int from, int to, long lastEventMicros) {
        long pair = store.pair(from);
        int open = 0;
        long since = 0;
        for (int row = from; row < to; row++) {
            if (isUp(row)) {
                notes.add(Notes.Note.MERGED, open > 0 ? 1 : 0);
                since = open++ == 0 ? store.start(row) : since;
            } else if (open == 0) {
                notes.add(Notes.Note.STRAY_DOWN);
            } else if (--open == 0) {
                store.set(kept++, pair, since, store.start(row));
            }
        }
        if (open > 0) {
            leaveOpen(pair, since, lastEventMicros);
        }
    }

    /** Sets of radios are bits. An up and a down of a radio that is up, at one instant, leave it up. */
    private void switchRadios(int from, int to, long lastEventMicros) {
        long pair = store.pair(from);
        long up = 0;
        long upAgain = 0;
        long now = store.start(from);
        long since = now;
        int repeats = 0;
        for (int row = from; row < to; row++) {
            long radio = 1L << (store.end(row) % DOWN);
            upAgain = store.start(row) == now ? upAgain : 0;
            now = store.start(row);
            if (isUp(row)) {
                boolean repeated = (up & radio) != 0;
                repeats += repeated ? 1 : 0;
                notes.add(Notes.Note.MERGED, up != 0 && !repeated ? 1 : 0);
                since = up == 0 ? now : since;
                upAgain |= now > since ? up & radio : 0;
                up |= radio;
            } else if ((upAgain & radio) != 0) {
                upAgain &= ~radio;
                repeats--;
                notes.add(Notes.Note.MERGED);
            } else if ((up & radio) == 0) {
                notes.add(Notes.Note.STRAY_DOWN);
            } else {
                up &= ~radio;
                if (up == 0) {
                    store.set(kept++, pair, since, now);
                }
            }
        }
        notes.add(Notes.Note.REPEATED_UP, repeats);
        if (up != 0) {
            leaveOpen(pair, since, lastEventMicros);
        }
    }

    private void leaveOpen(long pair, long since, long lastEventMicros) {
        notes.add(Notes.Note.LEFT_OPEN);
        store.set(kept++, pair, since, lastEventMicros);
    }

    private boolean isUp(int row) {
        return store.end(row) < DOWN;
    }
}
