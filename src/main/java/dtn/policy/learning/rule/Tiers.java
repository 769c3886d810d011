package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.network.RelayClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Pools relays that are about equally likely to deliver, so that a rule has few classes. */
final class Tiers {
    /** The chances of neighbouring tiers differ by this factor. */
    private static final double WIDTH = 1.3;

    private static final int MAX_TIERS = 12;

    private Tiers() {}

    static Rule.ClassRule named(String name, Rule.Members members, Rule.ClassRule rule) {
        return new Rule.ClassRule(
                name,
                rule.technology(),
                rule.copyJoules(),
                rule.timeoutSeconds(),
                rule.copyLimit(),
                rule.chanceAtBirth(),
                members,
                rule.steps());
    }

    /** A rule from each relay's chance to deliver. Relays without one share their class's mean. */
    static Rule rule(LearningTask task, Map<Integer, Double> chances) {
        double mean = chances.values().stream().mapToDouble(g -> g).average().orElse(0) + 1e-6;
        double best = chances.values().stream().mapToDouble(g -> g).max().orElse(0) + 1e-6;
        List<Rule.ClassRule> classes = new ArrayList<>();
        for (RelayClass relays : task.network().classes()) {
            Map<Integer, List<Integer>> tiers = chances.keySet().stream()
                    .filter(relay -> task.classOf(relay).equals(relays))
                    .collect(Collectors.groupingBy(
                            relay -> (int) Math.min(
                                    MAX_TIERS, Math.log(best / chances.getOrDefault(relay, 0.0)) / Math.log(WIDTH)),
                            TreeMap::new,
                            Collectors.toList()));
            tiers.forEach((tier, members) -> classes.add(named(
                    relays.name() + "/" + (tier + 1),
                    new Rule.Members(
                            members.stream().map(task.trace().nodes()::id).toList(), false),
                    steps(
                            task,
                            relays,
                            0.7
                                            * members.stream()
                                                    .mapToDouble(chances::get)
                                                    .average()
                                                    .orElseThrow()
                                    + 0.3 * mean))));
            classes.add(
                    named(relays.name(), new Rule.Members(List.of(), task.anyNodeRelays()), steps(task, relays, mean)));
        }
        return new Rule(task.deadlineSeconds(), List.of(), classes);
    }

    private static Rule.ClassRule steps(LearningTask task, RelayClass relays, double chance) {
        double joules =
                relays.technology().transmissionJoules() + relays.technology().signalingJoulesPerSlot();
        return Rule.ClassRule.of(
                relays,
                List.of(new Rule.Step(
                        task.deadlineSeconds(),
                        SpendingCurve.rounded(joules / chance),
                        SpendingCurve.rounded(0.6 * (1 - Math.min(0.99, chance))))));
    }
}
