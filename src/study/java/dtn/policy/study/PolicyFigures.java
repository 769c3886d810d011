package dtn.policy.study;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Mobility;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.Policy;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.study.Charts.Scale;
import dtn.policy.testing.Networks;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Figs. 5b, 5c, 6a and 6b, on the network of Section VII-D: 20 pedestrians with ZigBee, 20 bicycles with Bluetooth and
 * 20 vehicles with WiFi Direct. The paper gives neither the radius nor the budgets.
 */
final class PolicyFigures {
    private static final int NODES = 20;
    private static final double RADIUS_METERS = 750;
    private static final double[] BUDGETS_JOULES = {0.05, 0.1, 0.2, 0.4, 0.8};
    private static final int SHORT_DEADLINE_SLOTS = 10;

    /** Enough for WiFi Direct and part of the rest, so that Fig. 6b has a choice to show. */
    private static final double CONTESTED_SHARE = 0.7;

    private static final double NONE = RelayClass.NO_TIMEOUT;
    private static final Scale THRESHOLD = Scale.linear("threshold", "threshold, slots");

    private PolicyFigures() {}

    static void deliveryByDeadline(Output output) {
        int[] deadlines = {5, 10, 15, 25, 35, 50, 75, 100, 150, 250};
        delivery(
                output,
                "fig5b",
                Scale.linear("deadlineSlots", "deadline, slots"),
                deadlines,
                slots -> network(slots, NONE));
    }

    static void deliveryByTimeout(Output output) {
        int[] timeouts = {1, 2, 5, 10, 15, 20, 30, 40, 50};
        delivery(
                output, "fig5c", Scale.linear("timeoutSlots", "timeout, slots"), timeouts, slots -> network(50, slots));
    }

    static void thresholdsByBudget(Output output) {
        Table table = new Table("model", "budgetPercent", "technology", "threshold", "optimalThreshold");
        Network network = network(SHORT_DEADLINE_SLOTS, NONE);
        for (ModelKind kind : Setting.MODELS) {
            for (int percent = 0; percent <= 100; percent += 4) {
                addThresholds(table, kind, percent, network, percent / 100.0);
            }
        }
        output.table("fig6a", table);
        Scale x = Scale.linear("budgetPercent", "budget, % of the full cost");
        output.plot("fig6a", 2, Charts.byModel(table, "technology", x, THRESHOLD));
    }

    static void thresholdsByTimeout(Output output) {
        thresholdsByTimeout(output, "fig6b", Setting.SPEEDS);
        thresholdsByTimeout(output, "fig6b-fast-zigbee", new double[] {9, 1.5, 6});
    }

    private static void thresholdsByTimeout(Output output, String name, double[] speeds) {
        Table table = new Table("model", "zigbeeTimeoutSlots", "technology", "threshold", "optimalThreshold");
        for (ModelKind kind : Setting.MODELS) {
            for (int timeout = 1; timeout <= SHORT_DEADLINE_SLOTS; timeout++) {
                addThresholds(
                        table, kind, timeout, network(SHORT_DEADLINE_SLOTS, speeds, timeout, 4, 2), CONTESTED_SHARE);
            }
        }
        output.table(name, table);
        Scale x = Scale.linear("zigbeeTimeoutSlots", "ZigBee's timeout, slots");
        output.plot(name, 2, Charts.byModel(table, "technology", x, THRESHOLD));
    }

    private static void delivery(Output output, String name, Scale x, int[] values, IntFunction<Network> networkAt) {
        Table table = new Table("model", "budget", x.column(), "greedyBest", "optimal");
        for (ModelKind kind : Setting.MODELS) {
            for (double budget : BUDGETS_JOULES) {
                for (int value : values) {
                    OptimizationProblem problem =
                            new OptimizationProblem(DeliveryModel.of(kind, networkAt.apply(value)), budget);
                    table.add(
                            Setting.name(kind),
                            budget + " J",
                            value,
                            Setting.delivery(Setting.solve("greedy-best", problem)),
                            Setting.delivery(Setting.solve("optimal", problem)));
                }
            }
        }
        output.table(name, table);
        output.plot(name, 2, Charts.byModel(table, "budget", x, Scale.linear("greedyBest", "delivery probability")));
    }

    private static void addThresholds(Table table, ModelKind kind, int x, Network network, double budgetShare) {
        OptimizationProblem problem =
                Setting.withBudgetShare(kind, network, budgetShare, OptimizationProblem.DEFAULT_RESOLUTION);
        Policy grid = Setting.solve("grid", problem).policy();
        Policy optimal = Setting.solve("optimal", problem).policy();
        for (int c = 0; c < grid.classCount(); c++) {
            table.add(Setting.name(kind), x, network.classes().get(c).name(), grid.threshold(c), optimal.threshold(c));
        }
    }

    private static Network network(int deadlineSlots, double timeoutSlots) {
        return network(deadlineSlots, Setting.SPEEDS, timeoutSlots, timeoutSlots, timeoutSlots);
    }

    private static Network network(int deadlineSlots, double[] speeds, double... timeoutSlots) {
        List<RelayClass> classes = IntStream.range(0, timeoutSlots.length)
                .mapToObj(c -> new RelayClass(
                        Technology.PRESETS.get(c).name(),
                        NODES,
                        Technology.PRESETS.get(c),
                        new Mobility.Speed(speeds[c]),
                        timeoutSlots[c] * Setting.SLOT_SECONDS))
                .toList();
        return Networks.inDisc(RADIUS_METERS, deadlineSlots * Setting.SLOT_SECONDS, classes);
    }
}
