package dtn.policy.api.fleet;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Range;
import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.message.Names;
import dtn.policy.api.network.RuleSpec;
import dtn.policy.forwarding.Fleet;
import dtn.policy.forwarding.Rule;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Doc("Nodes of a fleet that behave alike.")
public record FleetGroupSpec(
        @Doc("Different for each group.") String name,

        @Doc("The group's nodes, at most 100,000. No node is in two groups.") @Nullable
        List<String> nodeIds,

        @Doc("Whether the group takes every node that is not listed. At most one does. Default false.") @Nullable
        Boolean otherNodes,

        @Doc("What a packet's value is multiplied by at a node that takes it after its first, second, ... hand-over. "
                + "Past the end, or at 0, it goes only to a sink. At most 32. Default: none.")
        @Range(max = 1e15)
        @Nullable
        List<Double> hopFactors,

        @Doc("A value counts as value × (the battery's share of charge) to this power. Default 0.")
        @Range(max = 1000)
        @Nullable
        Double batteryExponent,

        @Doc("Its classes are named after groups and list no nodes. A group without a class gets no copy.")
        RuleSpec rule) {
    static FleetGroupSpec of(Fleet.Group group) {
        return new FleetGroupSpec(
                group.name(),
                group.members().nodeIds().isEmpty() ? null : group.members().nodeIds(),
                group.members().otherNodes() ? Boolean.TRUE : null,
                group.hopFactors().isEmpty() ? null : group.hopFactors(),
                group.batteryExponent() > 0 ? Double.valueOf(group.batteryExponent()) : null,
                RuleSpec.of(group.rule()));
    }

    Fleet.Group toGroup(Set<String> groupNames, ValidationContext at) {
        List<Double> factors = requireNonNullElse(hopFactors, List.of());
        if (factors.size() > Fleet.MAX_HOP_FACTORS) {
            at.field("hopFactors")
                    .fault("There are " + factors.size() + " hop factors, and the limit is " + Fleet.MAX_HOP_FACTORS
                            + ". Leave the last ones out.");
        }
        Rule checked = rule.toRule(at.field("rule"));
        for (int c = 0; c < checked.classes().size(); c++) {
            Rule.ClassRule relays = checked.classes().get(c);
            ValidationContext place = at.field("rule").field("classes").index(c);
            // An empty name stands in for one that has a fault already.
            if (!groupNames.contains(relays.name()) && !groupNames.contains("")) {
                place.field("name")
                        .fault(Names.unknown("group", relays.name(), groupNames)
                                + " In a fleet, a class is named after a group.");
            }
            if (!relays.members().equals(Rule.Members.UNLISTED)) {
                place.field(relays.members().nodeIds().isEmpty() ? "otherNodes" : "nodeIds")
                        .fault("In a fleet, a class lists no nodes. Move this field to the group of that name.");
            }
        }
        return new Fleet.Group(
                name,
                new Rule.Members(
                        Names.composed(requireNonNullElse(nodeIds, List.of())), requireNonNullElse(otherNodes, false)),
                factors,
                requireNonNullElse(batteryExponent, 0.0),
                checked);
    }
}
