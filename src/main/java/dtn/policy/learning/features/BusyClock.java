package dtn.policy.learning.features;

import dtn.policy.numerics.BinarySearch;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Span;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Cuts a span into periods in which equally many contacts start. A night is then no longer than a busy minute. */
public final class BusyClock {
    public static final int PERIODS = 256;

    private static final int SAMPLED_CONTACTS = 30_000;

    private final long[] startMicros = new long[PERIODS];

    BusyClock(ContactTable table, Span span) {
        int stride = 1 + table.count() / SAMPLED_CONTACTS;
        long[] starts = IntStream.iterate(0, contact -> contact < table.count(), contact -> contact + stride)
                .filter(contact -> PairTimeline.overlaps(table, contact, span))
                .mapToLong(contact -> Math.max(span.fromMicros(), table.startMicros(contact)))
                .sorted()
                .toArray();
        int count = starts.length;
        for (int period = 0; period < PERIODS; period++) {
            startMicros[period] = count == 0
                    ? span.fromMicros() + span.micros() / PERIODS * period
                    : starts[period * count / PERIODS];
        }
    }

    /** Sets the periods that a contact touches. */
    void mark(BitSet periods, long fromMicros, long toMicros) {
        int first = periodOf(fromMicros);
        boolean staysInside = first + 1 == PERIODS || toMicros < startMicros[first + 1];
        periods.set(first, (staysInside ? first : periodOf(toMicros)) + 1);
    }

    private int periodOf(long micros) {
        return BinarySearch.firstWhere(1, PERIODS, period -> startMicros[period] > micros) - 1;
    }

    public long startMicros(int period) {
        return startMicros[period];
    }
}
