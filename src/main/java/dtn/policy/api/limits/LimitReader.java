package dtn.policy.api.limits;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.message.Messages;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Reads the values of settings as Spring Boot spells them, so that the server and the command line take the same. */
record LimitReader(Function<String, @Nullable String> settings) {
    private static final String PREFIX = "dtn.limits.";
    private static final Pattern SIZE = Pattern.compile("\\+?(\\d{1,18})(|B|KB|MB|GB|TB)");
    private static final List<String> UNITS = List.of("B", "KB", "MB", "GB", "TB");

    double number(String name, double byDefault) {
        String text = text(name);
        double value = text.isEmpty() ? byDefault : NumberUtils.toDouble(text, 0);
        require(value > 0, name, "a number above 0");
        return value;
    }

    int count(String name, int byDefault) {
        double value = number(name, byDefault);
        require(value == (int) value, name, "a whole number up to " + Integer.MAX_VALUE);
        return (int) value;
    }

    long bytes(String name, long byDefault, long least) {
        String text = text(name);
        if (text.isEmpty()) {
            return byDefault;
        }
        Matcher size = SIZE.matcher(text);
        require(size.matches() && Long.parseLong(size.group(1)) >= least, name, "a size such as 500KB or 8MB");
        return (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * Math.max(0, UNITS.indexOf(size.group(2))));
    }

    private String text(String name) {
        return requireNonNullElse(settings.apply(PREFIX + name), "").replaceAll("\\s", "");
    }

    private void require(boolean holds, String name, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(
                    "The setting " + PREFIX + name + " is " + Messages.quote(text(name)) + ". Give " + expected + ".");
        }
    }
}
