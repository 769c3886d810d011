package dtn.policy.trace.read.table;

import dtn.policy.trace.read.text.Numbers;
import dtn.policy.trace.read.text.Row;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Recognises the ONE's files of messages, which are easily sent in place of its contacts. */
public final class MessageLogs {
    public static final String REFUSAL =
            "The file holds messages, not contacts. Send the ONE's ConnectivityONEReport, whose "
                    + "rows look like \"512.5 CONN 3 8 up\".";

    /** The events that create, send, deliver, abort, drop and remove messages. */
    private static final List<String> EVENTS = List.of("C", "S", "DE", "A", "DR", "R");

    private static final Pattern MESSAGE_ID = Pattern.compile("(?i)m(?:sg)?_?\\d+");

    private MessageLogs() {}

    static boolean isEvent(Row row) {
        return EVENTS.contains(row.cell(1).toUpperCase(Locale.ROOT));
    }

    /** Whether the first rows are all such events. Nodes may be called A and C too, but no node has a size. */
    public static boolean startsWithEvents(Sample sample) {
        return sample.holdsTimes(0)
                && sample.data().stream().allMatch(MessageLogs::isEvent)
                && (holdsMessageIds(sample, 2)
                        || sample.data().stream()
                                .anyMatch(row -> row.cell(1).equalsIgnoreCase("C") && Numbers.isNumber(row.cell(5))));
    }

    /** The reports of created and delivered messages: time, message, size, and more. */
    public static boolean isReport(Sample sample) {
        return sample.width() >= 6
                && sample.holdsTimes(0)
                && sample.holdsTimes(2)
                && holdsMessageIds(sample, 1)
                && !holdsMessageIds(sample, 3)
                && sample.distinct(1) >= 0.9 * sample.data().size();
    }

    private static boolean holdsMessageIds(Sample sample, int column) {
        return sample.width() >= 4 && sample.cells(column).stream().allMatch(MESSAGE_ID.asMatchPredicate());
    }
}
