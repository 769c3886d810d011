package dtn.policy.study;

import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.rule.RuleOptimizer;
import dtn.policy.simulation.SchemeResult;
import dtn.policy.testing.Networks;
import dtn.policy.testing.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** How far rules are from their bound and ahead of thresholds, and how well they keep their budget in the simulator. */
final class RuleGaps {
    private static final int NETWORKS_A_DRAW = 20;
    private static final double[] DEADLINES_SECONDS = {250, 500, 1000, 2500};
    private static final double[] RADII_METERS = {350, 500, 750, 1000};
    private static final int[] NODES = {9, 15, 20};

    private RuleGaps() {}

    static void draw(Output output, Effort effort) {
        Table table = new Table(
                "family",
                "network",
                "budgetJoules",
                "thresholds",
                "rule",
                "upperBound",
                "simulatedDelivery",
                "simulatedJoules");
        for (String family : List.of("table II", "costly signaling")) {
            for (int seed = 0; seed < NETWORKS_A_DRAW * effort.draws(); seed++) {
                SplittableRandom random = new SplittableRandom(seed);
                Network network = tableTwo(
                        random, family.equals("table II") ? Technology.PRESETS : Networks.costlyPresets(random));
                double budget = Rules.randomBudget(random, network);
                RuleOptimizer.Best best = Rules.best(network, budget);
                SchemeResult played = Rules.simulate(network, best.rule(), effort.packets());
                table.add(
                        family,
                        seed,
                        budget,
                        best.thresholdDeliveryProbability(),
                        best.evaluation().deliveryProbability(),
                        new RuleOptimizer(network, TimeLimit.NONE).upperBound(budget),
                        played.deliveryProbability(),
                        played.sourceJoules());
            }
        }
        output.table("rules", table);
    }

    /** One to three classes with the values of Table II, half of them with a timeout. */
    private static Network tableTwo(SplittableRandom random, List<Technology> radios) {
        double deadline = DEADLINES_SECONDS[random.nextInt(DEADLINES_SECONDS.length)];
        List<RelayClass> classes = new ArrayList<>();
        for (RelayClass drawn :
                Setting.drawClasses(random, random.nextInt(1, 4), NODES[random.nextInt(NODES.length)])) {
            classes.add(new RelayClass(
                    drawn.name(),
                    drawn.nodes(),
                    radios.get(Technology.PRESETS.indexOf(drawn.technology())),
                    drawn.mobility(),
                    random.nextBoolean() ? RelayClass.NO_TIMEOUT : random.nextDouble(Setting.SLOT_SECONDS, deadline)));
        }
        return Networks.inDisc(RADII_METERS[random.nextInt(RADII_METERS.length)], deadline, classes);
    }
}
