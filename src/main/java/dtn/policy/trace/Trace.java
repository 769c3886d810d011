package dtn.policy.trace;

import java.util.stream.IntStream;

/**
 * A contact log in memory.
 *
 * @param span from the start of the first contact to the end of the last
 */
public record Trace(Nodes nodes, ContactTable contacts, Span span) {

    /** Needs at least one contact. */
    public static Trace of(Nodes nodes, ContactTable contacts) {
        long from = IntStream.range(0, contacts.count())
                .mapToLong(contacts::startMicros)
                .min()
                .orElseThrow();
        long to = IntStream.range(0, contacts.count())
                .mapToLong(contacts::endMicros)
                .max()
                .orElseThrow();
        return new Trace(nodes, contacts, new Span(from, to));
    }
}
