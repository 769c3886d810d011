package dtn.policy.api.json;

import dtn.policy.api.message.Messages;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Reads one kind of value from a stream of tokens.
 *
 * <p>Jackson's own binding stops at the first fault, and takes 2.5 for 2 and "NaN" for a number. A binder reports a
 * fault, skips the value and returns a stand-in, so one pass finds every fault and no tree of the body is ever built.
 */
interface Binder {
    /** Reads the value that starts at the parser's current token. */
    Object read(JsonParser parser, ValidationContext at);

    Object standIn();

    /** What the value must be, to complete "Expected ...". */
    String expected();

    /** Reports that the current value is not what is expected, and skips it. */
    default Object refuse(JsonParser parser, ValidationContext at) {
        return refuse(parser, at, "");
    }

    /** {@code advice} is empty, or a sentence after a space. */
    default Object refuse(JsonParser parser, ValidationContext at, String advice) {
        at.unreadable("Expected " + expected() + ", but got " + found(parser) + "." + advice);
        parser.skipChildren();
        return standIn();
    }

    static Binder of(Type type, Field field) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return new ListBinder(of(generic.getActualTypeArguments()[0], field), field.bounded());
        }
        if (type instanceof ParameterizedType generic && generic.getRawType() == Deferred.class) {
            return new DeferredBinder((Class<?>) generic.getActualTypeArguments()[0]);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return RecordBinder.of(plain);
        }
        if (plain.isEnum() || plain == Boolean.class || plain == boolean.class) {
            return new KeywordBinder(plain);
        }
        return plain == String.class ? new TextBinder() : new NumberBinder(plain, field);
    }

    private static String found(JsonParser parser) {
        JsonToken token = parser.currentToken();
        if (token.isStructStart()) {
            return token == JsonToken.START_ARRAY ? "a list" : "an object";
        }
        return token == JsonToken.VALUE_STRING
                ? Messages.quote(parser.getString())
                : Messages.shorten(parser.getString());
    }
}
