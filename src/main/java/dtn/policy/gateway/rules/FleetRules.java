package dtn.policy.gateway.rules;

import dtn.policy.forwarding.Fleet;
import dtn.policy.forwarding.NodeClasses;
import dtn.policy.forwarding.Rule;
import dtn.policy.gateway.daemon.Bundle;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A fleet, from which each node takes its group's part. */
public final class FleetRules {
    private final Fleet fleet;
    private final Set<String> sinks;
    private final NodeClasses groups;
    private final List<NodeRule> rules;
    private final double[] timeoutSeconds;
    private final double[] deliveryJoules;

    public FleetRules(Fleet fleet) {
        this.fleet = fleet;
        sinks = new LinkedHashSet<>(fleet.sinks());
        groups = fleet.groupsOfNodes();
        rules = fleet.groups().stream()
                .map(group -> new NodeRule(group, this::groupOf))
                .toList();
        timeoutSeconds = new double[rules.size()];
        deliveryJoules = new double[rules.size()];
        for (int g = 0; g < rules.size(); g++) {
            timeoutSeconds[g] = fleet.timeoutSecondsOf(g);
            deliveryJoules[g] = ownRadioJoules(fleet.groups().get(g));
        }
    }

    public Fleet fleet() {
        return fleet;
    }

    /** The name of a node's group. A sink is in none. */
    public Optional<String> groupOf(String node) {
        int g = groups.classOf(node);
        return g == Rule.NO_CLASS || sinks.contains(node)
                ? Optional.empty()
                : Optional.of(fleet.groups().get(g).name());
    }

    /** The sinks that take an endpoint's bundles: all for a group endpoint, one for its own, or none. */
    Collection<String> sinksOf(String endpoint, String destinationNode) {
        return Bundle.isGroup(endpoint)
                ? sinks
                : sinks.contains(destinationNode) ? List.of(destinationNode) : List.of();
    }

    Course courseOf(Collection<String> takers, String destinationNode, String node) {
        int g = sinks.contains(node) ? Rule.NO_CLASS : groups.classOf(node);
        return g == Rule.NO_CLASS
                ? new Course(takers, destinationNode, null, true, fleet.timeoutSecondsOf(g), dearestCopyJoules())
                : new Course(takers, destinationNode, rules.get(g), true, timeoutSeconds[g], deliveryJoules[g]);
    }

    double dearestCopyJoules() {
        return classes().mapToDouble(Rule.ClassRule::copyJoules).max().orElse(0);
    }

    /** A fleet tells a group's radio only by what others pay to reach it, or else by what it pays to reach others. */
    private double ownRadioJoules(Fleet.Group group) {
        return Stream.concat(
                        classes().filter(relays -> relays.name().equals(group.name())), group.rule().classes().stream())
                .mapToDouble(Rule.ClassRule::copyJoules)
                .findFirst()
                .orElseGet(this::dearestCopyJoules);
    }

    private Stream<Rule.ClassRule> classes() {
        return fleet.groups().stream().flatMap(group -> group.rule().classes().stream());
    }
}
