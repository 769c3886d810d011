package dtn.policy.trace.read.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Dates with a time of day, year first: ISO 8601 and its common variations. */
public final class Dates {
    private static final int DATE_CHARS = "2024-03-01".length();
    private static final DateTimeFormatter FORMAT = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private Dates() {}

    public static boolean isDate(String cell) {
        return parse(cell) != null;
    }

    public static boolean lacksOffset(String cell) {
        TemporalAccessor parsed = parse(cell);
        return parsed != null && parsed.query(TemporalQueries.offset()) == null;
    }

    /** Seconds since 1970, in UTC if there is no offset, or NaN for anything but a date with a time. */
    public static double epochSeconds(String cell) {
        TemporalAccessor parsed = parse(cell);
        if (parsed == null) {
            return Double.NaN;
        }
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        LocalTime time = LocalTime.from(parsed);
        long whole = LocalDate.from(parsed).toEpochSecond(time, offset == null ? ZoneOffset.UTC : offset);
        return whole + time.get(ChronoField.NANO_OF_SECOND) / 1e9;
    }

    /** As {@link #epochSeconds}, and a date alone stands for the start of its day. */
    public static double epochSecondsOfDayOrTime(String text) {
        return epochSeconds(text.length() == DATE_CHARS ? text + "T00:00" : text);
    }

    /** ISO 8601 for year, month, day, hour, minute and second, which may lack their leading zeros. */
    public static String text(List<String> numbers) {
        StringBuilder text = new StringBuilder(numbers.get(0));
        for (int i = 1; i < numbers.size(); i++) {
            String number = numbers.get(i);
            text.append("--T::".charAt(i - 1))
                    .append(number.length() == 1 || number.indexOf('.') == 1 ? "0" : "")
                    .append(number);
        }
        return text.toString();
    }

    private static @Nullable TemporalAccessor parse(String cell) {
        if (cell.length() <= DATE_CHARS
                || "-/".indexOf(cell.charAt(4)) < 0
                || "Tt ".indexOf(cell.charAt(DATE_CHARS)) < 0) {
            return null;
        }
        String date = cell.substring(0, DATE_CHARS).replace('/', '-');
        String time = cell.substring(DATE_CHARS + 1)
                .replace(',', '.')
                .replace("UTC", "Z")
                .replace(" ", "");
        try {
            return FORMAT.parse(date + 'T' + time);
        } catch (DateTimeException e) {
            return null;
        }
    }
}
