package dtn.policy.api.message;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** The spelling of keywords, and help with names that are misspelt. */
public final class Names {
    private static final int MAX_LISTED = 12;
    private static final double MAX_EDITS_PER_CHARACTER = 0.34;
    /** A shorter word, such as "max", says too little about which name is meant. */
    private static final int MIN_WORD_LENGTH = 4;

    /** Bounds the time that a request with thousands of names, all misspelt, can take. */
    private static final int MAX_COMPARED = 200;

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[-_ ]");
    private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance();

    private Names() {}

    /** GREEDY_GAIN is "greedy-gain". */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Says that {@code name} is no known {@code kind}, which name is near if any, and which there are if few. */
    public static String unknown(String kind, String name, Collection<String> known) {

        String nearest = known.stream()
                .limit(MAX_COMPARED)
                .filter(candidate -> isNear(name, candidate))
                .min(Comparator.comparingDouble(
                        candidate -> distance(name, candidate) - (holds(candidate, name) ? 1 : 0)))
                .map(candidate -> " Did you mean " + Messages.quote(candidate) + "?")
                .orElse("");
        String all = known.isEmpty() || known.size() > MAX_LISTED
                ? ""
                : " Known here: "
                        + String.join(
                                ", ", known.stream().map(Messages::shorten).toList()) + ".";
        return "Unknown " + kind + " " + Messages.quote(name) + "." + nearest + all;
    }

    /** A contact log's ids are composed in this way too, so accents match however they were typed. */
    public static List<String> composed(List<String> nodeIds) {
        return nodeIds.stream()
                .map(id -> Normalizer.normalize(id, Normalizer.Form.NFC))
                .toList();
    }

    private static String comparable(String name) {
        return Messages.shorten(name).toLowerCase(Locale.ROOT);
    }

    /** A slip of the keys, a name that lacks a part ("deadline"), or one with another ending ("radiusKm"). */
    private static boolean isNear(String typed, String candidate) {
        String word = firstWord(typed);
        return distance(typed, candidate) <= MAX_EDITS_PER_CHARACTER
                || holds(candidate, typed)
                || (word.length() >= MIN_WORD_LENGTH && word.equals(firstWord(candidate)));
    }

    private static boolean holds(String whole, String part) {
        return part.length() >= MIN_WORD_LENGTH && comparable(whole).contains(comparable(part));
    }

    private static String firstWord(String name) {
        return comparable(WORD_BREAK.split(name, 2)[0]);
    }

    /** Edits per character, where swapping two neighbours is one edit. */
    private static double distance(String typed, String candidate) {
        String first = comparable(typed);
        String second = comparable(candidate);
        return EDITS.apply(first, second) / (double) Math.max(1, Math.max(first.length(), second.length()));
    }
}
