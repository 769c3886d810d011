package dtn.policy.api.fleet;

import dtn.policy.api.message.Messages;
import dtn.policy.evaluation.fleet.Deployment;
import dtn.policy.evaluation.fleet.Equipment;
import dtn.policy.evaluation.fleet.FleetOutcome;
import dtn.policy.forwarding.Obstacle;
import dtn.policy.learning.fleet.FleetTask;
import dtn.policy.learning.fleet.LearnedFleet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What makes a learned fleet or its figures doubtful, and what would help. */
final class FleetWarnings {
    private static final int FEW_DEADLINES = 5;
    private static final int FEW_PACKETS = 200;
    private static final double NOTABLE_LEAD = 0.005;

    /** Spending is worth a word from this multiple of what was allowed. */
    private static final double OVERSPENT = 1.25;

    private final Deployment deployment;
    private final LearnedFleet learned;
    private final FleetOutcome unseen;
    private final List<String> warnings = new ArrayList<>();

    private FleetWarnings(FleetTask task, LearnedFleet learned) {
        deployment = task.deployment();
        this.learned = learned;
        unseen = learned.unseen();
    }

    static List<String> of(FleetTask task, LearnedFleet learned, @Nullable Double budgetJoules) {
        FleetWarnings found = new FleetWarnings(task, learned);
        found.ofEvidence(task.span().seconds() / task.deadlineSeconds());
        found.ofNodes();
        found.ofEnergy(budgetJoules);
        found.ofRivals();
        return found.warnings;
    }

    private void ofEvidence(double deadlines) {
        if (deadlines < FEW_DEADLINES) {
            warnings.add("The span covers only " + Messages.rounded(deadlines)
                    + " deadlines, so the fleet and its figures rest on little. A longer log would help.");
        }
        if (unseen.packets() < FEW_PACKETS) {
            warnings.add("Only " + unseen.packets() + " packets fall on unseen time at this packetEverySeconds, "
                    + "so the figures are rough. A longer log would help.");
        }
    }

    private void ofNodes() {
        List<Integer> unserved = learned.weakSpots().unservedSources();
        if (!unserved.isEmpty()) {
            boolean timed = deployment.equipment().stream()
                    .anyMatch(node -> node.radio().transferSeconds() > 0);
            warnings.add("Not even flooding delivered a packet of " + names(unserved) + ". More energy will not help: "
                    + (timed ? "raise bitsPerSecond, since short contacts carry nothing, " : "")
                    + "add a sink near them, or allow a later deadlineSeconds.");
        }
        List<Integer> bottlenecks = learned.weakSpots().bottlenecks();
        ofBottlenecks(
                node -> unseen.node(node).unsent(Obstacle.ENERGY) > 0,
                "energy. Raise joulesPerDay there, with a class of its own");
        ofBottlenecks(node -> unseen.node(node).wasFull(), "room. Raise bufferPackets there, with a class of its own");
        ofBottlenecks(
                node -> unseen.node(node).unsent(Obstacle.TIME) > 0,
                "time in contact. Raise bitsPerSecond or lower packetBytes");
        List<Integer> crucial = bottlenecks.stream()
                .filter(node -> unseen.node(node).heldBack() == 0)
                .toList();
        if (!crucial.isEmpty()) {
            warnings.add("Many of the deliveries pass through " + names(crucial)
                    + ", and would be at risk without them. Another sink would spread the load.");
        }
    }

    private void ofBottlenecks(IntPredicate has, String trouble) {
        List<Integer> nodes =
                learned.weakSpots().bottlenecks().stream().filter(has::test).toList();
        if (!nodes.isEmpty()) {
            warnings.add("Other nodes' packets are held up at " + names(nodes) + " for want of " + trouble
                    + ", or add a sink.");
        }
    }

    private void ofEnergy(@Nullable Double budgetJoules) {
        if (budgetJoules != null && unseen.copyJoulesPerPacket() > OVERSPENT * budgetJoules) {
            warnings.add(
                    "On unseen time a packet's copies cost " + Messages.rounded(unseen.copyJoulesPerPacket())
                            + " J, against a budget of " + Messages.rounded(budgetJoules)
                            + " J, because later contacts differed from earlier ones. To hold each node to a limit, give joulesPerDay.");
        }
        List<Integer> draining = deployment
                .senders()
                .filter(node -> {
                    Equipment own = deployment.equipment().get(node);
                    double spent = unseen.joulesPerDay(node) / learned.trial().trafficScale();
                    return own.hasBattery()
                            && unseen.node(node).attempts() > 0
                            && spent > OVERSPENT * own.joulesPerDay();
                })
                .boxed()
                .toList();
        if (!draining.isEmpty()) {
            warnings.add(
                    "Batteries start full, and " + names(draining)
                            + " spent well over their joulesPerDay from that charge. "
                            + "Over a longer time expect fewer deliveries: a smaller batteryJoules or a longer log shows how many.");
        }
    }

    private void ofRivals() {
        if (learned.sprayLead() > 0) {
            warnings.add(
                    "Tuned binary spray-and-wait beat the fleet that tells nodes apart by "
                            + Messages.rounded(100 * learned.sprayLead())
                            + " points on unseen time, which is more than chance. "
                            + (learned.likeSpray()
                                    ? "So this fleet treats all nodes alike, as near to spray-and-wait as a fleet comes."
                                    : "A fleet that imitates it did no better, so use spray-and-wait itself if your nodes can."));
        }
        double waitingLead = learned.stock().direct().outcome().delivery() - unseen.delivery();
        if (waitingLead > NOTABLE_LEAD) {
            warnings.add("On unseen time, giving no copies at all delivered " + Messages.rounded(100 * waitingLead)
                    + " points more than the fleet, since copies used up what deliveries needed. Raise the nodes' limits, "
                    + "or give a budgetJoules of 0.");
        }
        if (!learned.stock().hasProphet()) {
            warnings.add("PRoPHET was left out of the comparison: its tables grow with the square of the nodes, "
                    + "and are too much work for this log.");
        }
        warnings.add(FleetReplayWarnings.FREE_TALK);
    }

    private String names(List<Integer> nodes) {
        return Messages.some(nodes.stream().map(deployment.nodes()::id).toList());
    }
}
