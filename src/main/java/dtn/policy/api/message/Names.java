package dtn.policy.api.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The spelling of keywords, and help with names that are misspelt. */
public final class Names {
    private static final int MAX_LISTED = 12;
    private static final double LIKELY_TYPO = 0.5;

    /** Bounds the time that a request with thousands of names, all misspelt, can take. */
    private static final int MAX_COMPARED = 200;

    private Names() {}

    /** GREEDY_GAIN is "greedy-gain". */
    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Says that {@code name} is no known {@code kind}, which name is nearest, and which there are if they are few. */
    public static String unknown(String kind, String name, Collection<String> known) {
        String typed = comparable(name);
        String nearest = known.stream()
                .limit(MAX_COMPARED)
                .min(Comparator.comparingDouble(candidate -> distance(typed, comparable(candidate))))
                .map(candidate -> distance(typed, comparable(candidate)) <= LIKELY_TYPO
                        ? " Did you mean " + Messages.quote(candidate) + "?"
                        : " The nearest is " + Messages.quote(candidate) + ".")
                .orElse("");
        String all = known.isEmpty() || known.size() > MAX_LISTED
                ? ""
                : " Known here: "
                        + String.join(
                                ", ", known.stream().map(Messages::shorten).toList()) + ".";
        return "Unknown " + kind + " " + Messages.quote(name) + "." + nearest + all;
    }

    private static String comparable(String name) {
        return Messages.shorten(name).toLowerCase(Locale.ROOT);
    }

    /** Edits per character. A name that only lacks a part, as "deadline" lacks its unit, is nearer than any other. */
    private static double distance(String typed, String candidate) {
        double edits = LevenshteinDistance.getDefaultInstance().apply(typed, candidate);
        return edits / Math.max(1, Math.max(typed.length(), candidate.length())) - (candidate.contains(typed) ? 1 : 0);
    }
}
