package dtn.policy.api.json;

import dtn.policy.api.message.Messages;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a finite double, an int or a long. 20, 20.0, 2e1 and "20" are one number, and so are 0 and -0. */
final class NumberBinder implements Binder {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,99}(\\.\\d{0,99})?|\\.\\d{1,99})([eE][+-]?\\d{1,4})?");

    private final Class<?> type;
    private final double min;
    private final double max;
    private final boolean aboveMin;

    NumberBinder(Class<?> declared, @Nullable Range range) {
        type = MethodType.methodType(declared).wrap().returnType();
        if (type != Double.class && type != Integer.class && type != Long.class) {
            throw new IllegalArgumentException("A request cannot hold a " + declared);
        }
        double largest = type == Integer.class ? Integer.MAX_VALUE : Double.POSITIVE_INFINITY;
        min = range == null ? -largest : range.min();
        max = range == null ? largest : Math.min(range.max(), largest);
        aboveMin = range != null && range.aboveMin();
    }

    @Override
    public Object read(JsonParser parser, ValidationContext at) {
        double value = approximate(parser);
        if (!Double.isFinite(value) || value < min || value > max || (aboveMin && value == min)) {
            return refuse(parser, at);
        }
        if (type == Double.class) {
            return value + 0.0;
        }
        Long whole = whole(parser, value);
        if (whole == null) {
            return refuse(parser, at);
        }
        if (type == Integer.class) {
            return whole.intValue();
        }
        return whole;
    }

    @Override
    public Object standIn() {
        if (type == Double.class) {
            return Double.NaN;
        }
        if (type == Integer.class) {
            return 0;
        }
        return 0L;
    }

    @Override
    public String expected() {
        String kind = type == Double.class ? "a number" : "a whole number";
        if (Double.isInfinite(min)) {
            return type == Double.class ? "a finite number" : kind + " that fits 64 bits";
        }
        String from = Messages.number(min);
        if (Double.isInfinite(max)) {
            return kind + (aboveMin ? " above " : " of at least ") + from;
        }
        return kind + (aboveMin ? " above " + from + " and at most " : " from " + from + " to ") + Messages.number(max);
    }

    /** NaN if the value is no number. */
    private static double approximate(JsonParser parser) {
        if (parser.currentToken().isNumeric()) {
            return parser.getDoubleValue();
        }
        String text = parser.currentToken() == JsonToken.VALUE_STRING
                ? parser.getString().strip()
                : "";
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    private static @Nullable Long whole(JsonParser parser, double approximate) {
        if (Math.abs(approximate) < 0x1p53) {
            return approximate == Math.rint(approximate) ? (Long) (long) approximate : null;
        }
        try {
            return new BigDecimal(parser.getString().strip()).longValueExact();
        } catch (ArithmeticException e) {
            return null;
        }
    }
}
