package dtn.policy.study;

import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.testing.Networks;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every combination of Table II's parameters and our budgets, each with a few seeded draws of its classes. */
final class Sweep {
    static final List<Integer> SLOTS = List.of(25, 50, 100, 250);
    static final List<Integer> RADII_METERS = List.of(350, 500, 750, 1000);
    static final List<Integer> RESOLUTIONS = List.of(1, 3, 5);
    static final List<String> ALGORITHMS = List.of(
            "grid",
            "greedy-gain",
            "greedy-ratio",
            "greedy-best",
            "arrival-rate",
            "class-independent",
            "optimal",
            "fluid");

    private static final List<Integer> NODES = List.of(9, 15, 20);
    private static final List<Integer> CLASS_COUNTS = List.of(1, 2, 3);
    private static final long SEED = 2016;

    private final Effort effort;
    private @Nullable Table results;

    Sweep(Effort effort) {
        this.effort = effort;
    }

    /** A row for each instance, model, resolution and algorithm. It is worked out once. */
    Table results() {
        if (results == null) {
            results = run();
        }
        return results;
    }

    private Table run() {
        Table table = new Table(
                "model", "slots", "radiusMeters", "nodes", "classes", "resolution", "algorithm", "ofUb", "ofOptimum");
        SplittableRandom random = new SplittableRandom(SEED);
        for (int slots : SLOTS.stream().filter(k -> k <= effort.maxSlots()).toList()) {
            for (int radius : RADII_METERS) {
                for (int nodes : NODES) {
                    for (int classes : CLASS_COUNTS) {
                        addCombination(table, random, slots, radius, nodes, classes);
                    }
                }
            }
        }
        return table;
    }

    private void addCombination(Table table, SplittableRandom random, int slots, int radius, int nodes, int classes) {
        for (double share : Setting.BUDGET_SHARES) {
            for (int draw = 0; draw < effort.draws(); draw++) {
                Network network = Networks.inDisc(
                        radius, slots * Setting.SLOT_SECONDS, Setting.drawClasses(random, classes, nodes));
                for (ModelKind kind : Setting.MODELS) {
                    for (int resolution : RESOLUTIONS) {
                        shares(Setting.withBudgetShare(kind, network, share, resolution))
                                .forEach(result -> table.add(
                                        Setting.name(kind),
                                        slots,
                                        radius,
                                        nodes,
                                        classes,
                                        resolution,
                                        result.algorithm,
                                        result.ofUb,
                                        result.ofOptimum));
                    }
                }
            }
        }
    }

    private record Shares(String algorithm, double ofUb, double ofOptimum) {}

    private static List<Shares> shares(OptimizationProblem problem) {
        Map<String, Solution> solutions =
                ALGORITHMS.stream().collect(Collectors.toMap(name -> name, name -> Setting.solve(name, problem)));
        double ub = solutions.get("grid").published().orElseThrow().upperBound().orElseThrow();
        double optimum = Setting.delivery(solutions.get("optimal"));
        return ALGORITHMS.stream()
                .map(name -> {
                    double delivery = Setting.delivery(solutions.get(name));
                    return new Shares(name, delivery / ub, delivery / optimum);
                })
                .toList();
    }
}
