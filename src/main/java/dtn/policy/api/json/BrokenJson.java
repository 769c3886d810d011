package dtn.policy.api.json;

import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Messages;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Objects;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;

/** Says why parsing stopped, in our own words: Jackson's messages name its classes and features. */
final class BrokenJson {
    /** The first entry whose clue is in Jackson's message gives the cause. */
    private static final List<Cause> CAUSES = List.of(
            new Cause("end-of-input", "it ends too early. Close every quote, brace and bracket"),
            new Cause("comment", "JSON has no comments. Remove this one"),
            new Cause("(code 39)", "JSON has no single quotes. Put names and text in double quotes"),
            new Cause("code 822", "this is a typographic quote. Put names and text in straight double quotes"),
            new Cause("(code 125)): was expecting double-quote", "a field must follow a comma. Remove the last comma"),
            new Cause(
                    "UTF-",
                    "this is not valid Unicode. Save the request as UTF-8, or name its charset in Content-Type"),
            new Cause("to start property name", "a field name in double quotes must come here"),
            new Cause("comma to separate", "a comma, or a closing brace or bracket, must come here"),
            new Cause("colon to separate", "a colon must follow the field name. Decimals take a point, not a comma"),
            new Cause("close marker", "this brace or bracket does not match the one that is open"),
            new Cause("escape", "a backslash or control character in text must be escaped, as \\\\ or \\n"),
            new Cause("numeric value", "this is no JSON number. Write numbers like 20, 0.5 or 1e-3"),
            new Cause(
                    "",
                    "a value must come here: text in double quotes, a number, true, false, null, an object or a list"));

    private BrokenJson() {}

    static RuntimeException explain(JacksonException failure, JsonParser parser, String root, Limits limits) {
        if (failure.getCause() instanceof CharacterCodingException) {
            return new InvalidInputException(
                    root,
                    "The body has bytes that the charset in Content-Type does not allow. Name the charset that it was saved in, or send UTF-8.");
        }
        String message = Objects.requireNonNullElse(failure.getOriginalMessage(), "");
        String pointer = root + parser.streamReadContext().pathAsPointer();
        TokenStreamLocation location = Objects.requireNonNullElse(failure.getLocation(), parser.currentLocation());
        if (!(failure instanceof StreamConstraintsException)) {
            Cause cause = CAUSES.stream()
                    .filter(candidate -> message.contains(candidate.clue()))
                    .findFirst()
                    .orElseThrow();
            return at(location, pointer, cause.words());
        }
        if (message.contains("Document length")) {
            return limits.bodyTooLarge();
        }
        if (message.contains("nesting depth")) {
            return new InvalidInputException(
                    pointer,
                    "The JSON is nested more than " + limits.maxNesting() + " levels deep. Flatten it, or "
                            + Messages.raise("dtn.limits.max-nesting"));
        }
        return at(
                parser.currentLocation(),
                pointer,
                "this name, text or number is too long. Keep it within " + Field.MAX_TEXT_LENGTH + " characters");
    }

    static InvalidInputException at(TokenStreamLocation location, String pointer, String cause) {
        return new InvalidInputException(
                pointer,
                "Broken JSON at line " + location.getLineNr() + ", column " + location.getColumnNr() + ": " + cause
                        + ".");
    }

    private record Cause(String clue, String words) {}
}
