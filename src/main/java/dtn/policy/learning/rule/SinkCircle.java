package dtn.policy.learning.rule;

import dtn.policy.learning.features.ContactGraph;
import dtn.policy.learning.features.PairTimeline;
import dtn.policy.trace.Span;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The relays that the sink keeps to. If it went on meeting relays, but only ones that it had met before, then its circle
 * is closed: those that were about all along and never met it are the least likely to start now.
 */
final class SinkCircle {
    /** The later time is cut into so many parts, and a relay's meetings within one count once. */
    private static final int PARTS = 16;

    /** So many meetings without a new face show that the circle is closed. */
    private static final int ENOUGH_MEETINGS = 10;

    private SinkCircle() {}

    /** Whom the circle leaves out, which is nobody unless it has been shown to be closed. */
    static IntPredicate leftOut(LearningTask task, ContactGraph early, Span later) {
        IntPredicate known = relay -> !withSink(task, relay, early.span).isEmpty();
        boolean closed = task.relays()
                        .allMatch(relay -> known.test(relay)
                                || withSink(task, relay, later).isEmpty())
                && task.relays()
                                .mapToLong(relay -> separateMeetings(withSink(task, relay, later), later))
                                .sum()
                        >= ENOUGH_MEETINGS;
        return relay -> closed && early.hasSeen(relay) && !known.test(relay);
    }

    private static long separateMeetings(PairTimeline meetings, Span span) {
        return IntStream.range(0, meetings.count())
                .map(contact -> (int) ((double) meetings.startMicros(contact) / span.micros() * PARTS))
                .distinct()
                .count();
    }

    private static PairTimeline withSink(LearningTask task, int relay, Span span) {
        return new PairTimeline(task.trace().contacts(), relay, task.sink(), span);
    }
}
