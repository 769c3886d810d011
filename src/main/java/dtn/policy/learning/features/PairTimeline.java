package dtn.policy.learning.features;

import dtn.policy.numerics.BinarySearch;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Span;

/**
 * The contacts of one pair of nodes within a span, in microseconds from its start. After the span they repeat, as if
 * the log were played again, so that a packet born near the end still has a whole deadline of contacts before it.
 * Contacts are numbered on through the repeats.
 */
public final class PairTimeline {
    private final ContactTable table;
    private final Span span;
    private final int first;
    private final int count;

    public PairTimeline(ContactTable table, int node, int other, Span span) {
        this.table = table;
        this.span = span;
        first = table.next(node, other, span.fromMicros());
        int end = first;
        if (first != ContactTable.NONE && overlaps(table, first, span)) {
            end = BinarySearch.firstWhere(
                    first + 1, table.count(), contact -> !samePair(contact) || !overlaps(table, contact, span));
        }
        count = end - first;
    }

    /** A contact that starts as the span ends belongs to the time after it, unless it is only that instant. */
    public static boolean overlaps(ContactTable table, int contact, Span span) {
        long end = table.endMicros(contact);
        return end >= span.fromMicros() && (table.startMicros(contact) < span.toMicros() || end == span.toMicros());
    }

    /** A timeline without contacts cannot be asked about any. */
    public boolean isEmpty() {
        return count == 0;
    }

    public int count() {
        return count;
    }

    /** The first contact that does not end before this time. */
    public long next(long micros) {
        long repeats = micros / span.micros();
        long within = span.fromMicros() + micros % span.micros();
        return repeats * count
                + BinarySearch.firstWhere(first, first + count, contact -> table.endMicros(contact) >= within)
                - first;
    }

    public long startMicros(long contact) {
        return shifted(contact, Math.max(span.fromMicros(), table.startMicros(first + (int) (contact % count))));
    }

    public long endMicros(long contact) {
        return shifted(contact, Math.min(span.toMicros(), table.endMicros(first + (int) (contact % count))));
    }

    private long shifted(long contact, long micros) {
        return micros - span.fromMicros() + contact / count * span.micros();
    }

    private boolean samePair(int contact) {
        return table.lowerNode(contact) == table.lowerNode(first)
                && table.higherNode(contact) == table.higherNode(first);
    }
}
