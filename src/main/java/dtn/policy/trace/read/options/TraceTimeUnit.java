package dtn.policy.trace.read.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The unit of numeric times. */
public enum TraceTimeUnit {
    NANOSECONDS(1e-9, "ns nanos nanosecond"),
    MICROSECONDS(1e-6, "us \u03bcs usec micros microsecond"),
    MILLISECONDS(1e-3, "ms msec millis millisecond"),
    SECONDS(1, "s sec secs second"),
    MINUTES(60, "min mins minute"),
    HOURS(3600, "h hr hrs hour"),
    DAYS(86_400, "day");

    private final double seconds;
    private final String otherNames;

    TraceTimeUnit(double seconds, String otherNames) {
        this.seconds = seconds;
        this.otherNames = otherNames;
    }

    public double seconds() {
        return seconds;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The unit that a word in lower case stands for. */
    public static Optional<TraceTimeUnit> named(String word) {
        return Arrays.stream(values())
                .filter(unit -> unit.word().equals(word)
                        || List.of(unit.otherNames.split(" ")).contains(word))
                .findFirst();
    }

    /** The unit in which this many since 1970 is a date from 1973 to 5138. Seconds for anything smaller. */
    public static TraceTimeUnit ofEpochCount(double count) {
        return count >= 1e17 ? NANOSECONDS : count >= 1e14 ? MICROSECONDS : count >= 1e11 ? MILLISECONDS : SECONDS;
    }
}
