package dtn.policy.trace;

import java.util.stream.IntStream;

/**
 * A contact log in memory.
 *
 * @param span from the start of the first contact to the end of the last
 */
public record Trace(Nodes nodes, ContactTable contacts, Span span) {

    /** Without a contact, the span is the instant 0. */
    public static Trace of(Nodes nodes, ContactTable contacts) {
        long from = IntStream.range(0, contacts.count())
                .mapToLong(contacts::startMicros)
                .min()
                .orElse(0);
        long to = IntStream.range(0, contacts.count())
                .mapToLong(contacts::endMicros)
                .max()
                .orElse(0);
        return new Trace(nodes, contacts, new Span(from, to));
    }
}
