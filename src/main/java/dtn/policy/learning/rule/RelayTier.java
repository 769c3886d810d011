package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.learning.features.ContactGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * Relays of one class that are about equally likely to deliver. They become one class of the rule.
 *
 * @param relayClass its index in the task's network
 * @param merit as in {@link DeliveryForecast}, or {@link #LAST_RESORT}
 */
record RelayTier(String name, int relayClass, List<Integer> relays, boolean takesNewcomers, double merit) {
    static final double LAST_RESORT = Double.NEGATIVE_INFINITY;

    private static final int MAX_PER_CLASS = 12;

    /** Merits that differ by less than this are not worth telling apart. */
    private static final double MIN_WIDTH = 0.15;

    /**
     * For each class its tiers from the best down, then its relays of last resort, and last the nodes that were not seen. That
     * last tier keeps the class's own name, by which a replay finds it for a node that the rule does not list.
     */
    static List<RelayTier> of(
            LearningTask task, ContactGraph graph, DeliveryForecast forecast, IntPredicate lastResort) {
        Set<String> names = new HashSet<>();
        task.network().classes().forEach(relays -> names.add(relays.name()));
        Map<Integer, List<Integer>> byClass =
                task.relays().boxed().collect(Collectors.groupingBy(task.roles()::classOf));
        List<RelayTier> tiers = new ArrayList<>();
        for (int c = 0; c < task.network().classes().size(); c++) {
            String name = task.network().classes().get(c).name();
            List<Integer> all = byClass.getOrDefault(c, List.of());
            List<Integer> ranked = all.stream()
                    .filter(relay -> graph.hasSeen(relay) && !lastResort.test(relay))
                    .toList();
            int rank = 0;
            for (List<Integer> relays : pooled(ranked, forecast)) {
                double merit =
                        relays.stream().mapToDouble(forecast::merit).average().orElseThrow();
                tiers.add(new RelayTier(unique(name, Integer.toString(++rank), names), c, relays, false, merit));
            }
            List<Integer> unlikely = all.stream().filter(lastResort::test).toList();
            if (!unlikely.isEmpty()) {
                tiers.add(new RelayTier(unique(name, "last-resort", names), c, unlikely, false, LAST_RESORT));
            }
            List<Integer> unseen =
                    all.stream().filter(relay -> !graph.hasSeen(relay)).toList();
            tiers.add(new RelayTier(name, c, unseen, true, forecast.newcomerMerit()));
        }
        return tiers;
    }

    private static Collection<List<Integer>> pooled(List<Integer> relays, DeliveryForecast forecast) {
        DoubleSummaryStatistics merits =
                relays.stream().mapToDouble(forecast::merit).summaryStatistics();
        double width = Math.max(MIN_WIDTH, (merits.getMax() - merits.getMin()) / (MAX_PER_CLASS - 0.5));
        return relays.stream()
                .collect(Collectors.groupingBy(
                        relay -> (int) ((merits.getMax() - forecast.merit(relay)) / width),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    /** "bikes-2". A long name is cut, so that the result is still short enough for a request. */
    private static String unique(String className, String suffix, Set<String> taken) {
        String stem = className.substring(
                0, className.offsetByCodePoints(0, Math.min(80, className.codePointCount(0, className.length()))));
        String name = stem + "-" + suffix;
        for (int again = 2; !taken.add(name); again++) {
            name = stem + "-" + suffix + "." + again;
        }
        return name;
    }

    Rule.ClassRule toClassRule(LearningTask task, List<Rule.Step> steps) {
        Rule.ClassRule plain = Rule.ClassRule.of(task.network().classes().get(relayClass), steps);
        List<String> ids = relays.stream().map(task.trace().nodes()::id).toList();
        return new Rule.ClassRule(
                name,
                plain.technology(),
                plain.copyJoules(),
                plain.timeoutSeconds(),
                plain.copyLimit(),
                plain.chanceAtBirth(),
                new Rule.Members(ids, takesNewcomers && task.anyNodeRelays()),
                steps);
    }
}
