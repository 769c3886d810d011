package dtn.policy.api.json;

import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Copies a value as text without judging it: numbers keep their spelling and repeated keys stay repeated. */
record DeferredBinder(Class<?> type) implements Binder {
    @Override
    public Object read(JsonParser parser, ValidationContext at) {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JsonOutput.MAPPER.createGenerator(text)) {
            int depth = 0;
            do {
                JsonToken token = parser.currentToken();
                if (token.isNumeric()) {
                    copy.writeNumber(parser.getString());
                } else {
                    copy.copyCurrentEvent(parser);
                }
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            } while (depth > 0 && parser.nextToken() != null);
        }
        return new Deferred<>(type, text.toString(), at.pointer());
    }

    @Override
    public Object standIn() {
        return new Deferred<>(type, "null", "");
    }

    @Override
    public String expected() {
        return "an object";
    }
}
