package dtn.policy.learning.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says in words where a fit should not be trusted. */
final class FitWarnings {
    private static final double MAX_DELIVERY_ERROR = 0.05;
    private static final double MAX_ENERGY_ERROR = 0.25;
    private static final int FEW_CONTACTS = 30;
    private static final int CLASSES_NAMED = 10;

    private FitWarnings() {}

    static List<String> of(Fit fit) {
        List<String> warnings = new ArrayList<>();
        delivery(fit.inSpan())
                .ifPresent(miss -> warnings.add("On the fitted span, " + miss + " The model does not describe this "
                        + "trace well: replay a policy before you rely on it, or fit a more even span or class."));
        fit.heldOut()
                .flatMap(FitWarnings::delivery)
                .ifPresent(miss -> warnings.add("On the held-out span, " + miss
                        + " Expect errors of this size on days that the trace does not cover."));
        energy(fit.inSpan()).ifPresent(warnings::add);
        if (fit.heldOut().isEmpty()) {
            warnings.add("The span is shorter than four deadlines, so nothing was held out. The check shows only how "
                    + "well the network describes this span, not how well it predicts another.");
        }
        classes(fit, counts -> fewest(counts) == 0)
                .ifPresent(names -> warnings.add(
                        "Classes that never meet a source, or never meet a sink, and so cannot help: " + names + "."));
        classes(fit, counts -> fewest(counts) > 0 && fewest(counts) < FEW_CONTACTS)
                .ifPresent(names -> warnings.add("Classes with under " + FEW_CONTACTS
                        + " contacts with the sources or the sinks, whose rates are rough: " + names + "."));
        return warnings;
    }

    private static long fewest(ContactCounts counts) {
        return Math.min(counts.withSources(), counts.withSinks());
    }

    private static Optional<String> delivery(Check check) {
        return check.comparisons().stream()
                .max(Comparator.comparingDouble(one -> Math.abs(one.error())))
                .filter(worst -> Math.abs(worst.error()) > MAX_DELIVERY_ERROR)
                .map(worst -> String.format(
                        Locale.ROOT,
                        "prediction and replay differ by up to %.1f points: %.1f%% predicted, %.1f%% replayed.",
                        100 * Math.abs(worst.error()),
                        100 * worst.predicted().deliveryProbability(),
                        100 * worst.replayed().deliveryProbability()));
    }

    private static Optional<String> energy(Check check) {
        return check.comparisons().stream()
                .filter(one -> one.predicted().energy().totalJoules() > 0)
                .map(one ->
                        one.replayed().sourceJoules() / one.predicted().energy().totalJoules() - 1)
                .max(Comparator.naturalOrder())
                .filter(excess -> excess > MAX_ENERGY_ERROR)
                .map(excess -> String.format(
                        Locale.ROOT,
                        "Replay spends up to %.0f%% more energy than predicted. A hard budget holds on any trace.",
                        100 * excess));
    }

    private static Optional<String> classes(Fit fit, Predicate<ContactCounts> test) {
        List<String> names = IntStream.range(0, fit.counts().size())
                .filter(c -> test.test(fit.counts().get(c)))
                .mapToObj(c -> '"' + fit.network().classes().get(c).name() + '"')
                .toList();
        String more = names.size() > CLASSES_NAMED ? " and " + (names.size() - CLASSES_NAMED) + " more" : "";
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(names.stream().limit(CLASSES_NAMED).collect(Collectors.joining(", ", "", more)));
    }
}
