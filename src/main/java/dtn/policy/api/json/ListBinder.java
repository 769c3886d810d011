package dtn.policy.api.json;

import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Messages;
import dtn.policy.api.message.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a list, and gives up on the whole request at the first entry past the list's limit. */
record ListBinder(Binder entries, @Nullable Bounded bounded) implements Binder {
    private static final int MAX_ENTRIES_WITHOUT_SETTING = 100_000;

    @Override
    public Object read(JsonParser parser, ValidationContext at) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return refuse(parser, at);
        }
        int limit = limit(at.limits());
        List<Object> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (values.size() == limit) {
                throw tooLong(at.pointer(), limit);
            }
            values.add(entries.read(parser, at.index(values.size())));
        }
        return values;
    }

    @Override
    public Object standIn() {
        return List.of();
    }

    @Override
    public String expected() {
        return "a list, each entry " + entries.expected();
    }

    private int limit(Limits limits) {
        if (bounded == null) {
            return MAX_ENTRIES_WITHOUT_SETTING;
        }
        return switch (bounded.value()) {
            case MAX_CLASSES -> limits.maxClasses();
            case MAX_BATCH_REQUESTS -> limits.maxBatchRequests();
        };
    }

    private InvalidInputException tooLong(String pointer, int limit) {
        String detail = pointer + " has more than " + Messages.number(limit) + " entries. Send fewer"
                + (bounded == null ? "." : ", or " + Messages.raise("dtn.limits." + Names.keyword(bounded.value())));
        return new InvalidInputException(detail, List.of(new Fault(pointer, detail)), true);
    }
}
