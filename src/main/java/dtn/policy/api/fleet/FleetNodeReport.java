package dtn.policy.api.fleet;

import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Optionals;
import dtn.policy.evaluation.fleet.Deployment;
import dtn.policy.evaluation.fleet.FleetOutcome;
import dtn.policy.evaluation.fleet.NodeTally;
import dtn.policy.evaluation.fleet.Routing;
import dtn.policy.forwarding.Obstacle;
import dtn.policy.forwarding.Rule;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

@Doc("What one node did. Sinks are not listed.")
public record FleetNodeReport(
        @Doc("As in the log.") String id,

        @Doc("Its group in the fleet, if it has one.") @Nullable
        String group,

        @Doc("The share of its own packets that arrived, if it is a source.") @Nullable
        Double deliveryProbability,

        @Doc("What it spent on copies, deliveries and signaling, for each day in which packets were created.")
        double joulesPerDay,

        @Doc("The packets that it took from other nodes.") long carriedPackets,

        @Doc("The packets that it wanted to send at some time, and could not pay for.")
        long unsentForEnergy,

        @Doc("Those that met a full node, or were pushed out of its own buffer.")
        long unsentForRoom,

        @Doc("Those for which a contact was too short.") long unsentForTime,

        @Doc("The share of the time in which it could not pay for one transmission, if it has a battery.") @Nullable
        Double flatShare) {

    /** {@code trafficScale} is the traffic that was played over the real one. */
    static List<FleetNodeReport> allOf(
            Deployment deployment, Routing routing, FleetOutcome outcome, double trafficScale) {
        IntFunction<@Nullable String> groupNames = groupNames(deployment, routing);
        return deployment
                .senders()
                .mapToObj(node -> {
                    NodeTally tally = outcome.node(node);
                    return new FleetNodeReport(
                            deployment.nodes().id(node),
                            groupNames.apply(node),
                            Optionals.orNull(tally.delivery()),
                            outcome.joulesPerDay(node) / trafficScale,
                            tally.carried(),
                            tally.unsent(Obstacle.ENERGY),
                            tally.unsent(Obstacle.ROOM),
                            tally.unsent(Obstacle.TIME),
                            deployment.equipment().get(node).hasBattery() ? Double.valueOf(tally.flatShare()) : null);
                })
                .toList();
    }

    private static IntFunction<@Nullable String> groupNames(Deployment deployment, Routing routing) {
        if (!(routing instanceof Routing.ByFleet played)) {
            return node -> null;
        }
        int[] groups = played.groups(deployment);
        return node -> groups[node] == Rule.NO_CLASS
                ? null
                : played.fleet().groups().get(groups[node]).name();
    }
}
