package dtn.policy.api.trace;

import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Messages;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import dtn.policy.trace.read.text.Dates;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Checks a request's {@link SpanFields}: on their own when it is made, before the file is read, and against the trace
 * in {@link #on}. Faults go to the validation context, and the caller throws them.
 */
public final class SpanResolver {
    private final ValidationContext at;
    private final @Nullable End from;
    private final @Nullable End to;

    /** One end of the span, and the field that gave it. */
    private record End(String field, long micros, boolean isDate) {}

    public SpanResolver(SpanFields fields, ValidationContext at) {
        this.at = at;
        from = end("from", fields.from(), fields.fromSeconds());
        to = end("to", fields.to(), fields.toSeconds());
        if (from != null && to != null && hasDate() && to.micros <= from.micros) {
            at.field(to.field)
                    .fault("The span ends at " + text(to.micros) + ", which is not after its start at "
                            + text(from.micros) + ". Give a later end.");
        }
    }

    /** The span to use. It must overlap the recorded one, and be longer than the deadline. */
    public Span on(Span recorded, double deadlineSeconds) {
        Span span = new Span(
                from == null ? recorded.fromMicros() : from.micros, to == null ? recorded.toMicros() : to.micros);
        String covered = "The trace runs from " + text(recorded.fromMicros()) + " to " + text(recorded.toMicros());
        long deadline = Micros.of(deadlineSeconds);
        End outside =
                span.fromMicros() > recorded.toMicros() ? from : span.toMicros() < recorded.fromMicros() ? to : null;
        if (outside != null) {
            at.field(outside.field)
                    .fault(covered + ", and the span lies outside it. "
                            + (outside.isDate
                                    ? "Give dates within it or, if its clock does not count from 1970, fromSeconds and toSeconds."
                                    : "Give times on the trace's own clock."));
        } else if (span.micros() <= deadline) {
            at.field("deadlineSeconds")
                    .fault("The span from " + text(span.fromMicros()) + " to " + text(span.toMicros())
                            + " has no room for a deadline of " + Micros.text(deadline)
                            + ". Shorten the deadline or widen the span.");
        } else if (span.fromMicros() < recorded.fromMicros() - deadline
                || span.toMicros() > recorded.toMicros() + deadline) {
            at.warn(covered + ". The rest of the span counts as time without contacts.");
        }
        return span;
    }

    private @Nullable End end(String field, @Nullable String date, @Nullable Double seconds) {
        if (date == null) {
            return seconds == null ? null : new End(field + "Seconds", Micros.of(seconds), false);
        }
        double sinceEpoch = Dates.epochSecondsOfDayOrTime(date.strip());
        if (seconds != null) {
            at.field(field).fault("Both " + field + " and " + field + "Seconds are given. Keep one.");
        } else if (Math.abs(sinceEpoch) <= Micros.MAX_SECONDS) {
            return new End(field, Micros.of(sinceEpoch), true);
        } else {
            at.field(field)
                    .fault(Messages.quote(date) + " is not an ISO 8601 date before the year 5000. Write it as "
                            + "2024-03-01 or 2024-03-01T08:30:00Z, or give " + field + "Seconds.");
        }
        return null;
    }

    private boolean hasDate() {
        return (from != null && from.isDate) || (to != null && to.isDate);
    }

    /** A time in the form that the request uses. */
    private String text(long micros) {
        return hasDate() ? Instant.EPOCH.plus(micros, ChronoUnit.MICROS).toString() : Micros.text(micros);
    }
}
