package dtn.policy.api.json;

import dtn.policy.api.message.Names;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads an enum constant or a boolean by its keyword, in any letter case. */
final class KeywordBinder implements Binder {
    private final Map<String, Object> values = new LinkedHashMap<>();

    KeywordBinder(Class<?> type) {
        if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                values.put(Names.keyword((Enum<?>) constant), constant);
            }
        } else {
            values.put("false", false);
            values.put("true", true);
        }
    }

    @Override
    public Object read(JsonParser parser, ValidationContext at) {
        JsonToken token = parser.currentToken();
        if (token != JsonToken.VALUE_STRING && !token.isBoolean()) {
            return refuse(parser, at);
        }
        Object value = values.get(parser.getString().strip().toLowerCase(Locale.ROOT));
        if (value == null) {
            at.unreadable(Names.unknown("value", parser.getString(), values.keySet()));
            return standIn();
        }
        return value;
    }

    @Override
    public Object standIn() {
        return values.values().iterator().next();
    }

    @Override
    public String expected() {
        return "one of " + String.join(", ", values.keySet());
    }
}
