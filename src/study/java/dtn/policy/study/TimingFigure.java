package dtn.policy.study;

import dtn.policy.network.ModelKind;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.study.Charts.Scale;
import dtn.policy.testing.Networks;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Fig. 5a: time by number of classes, on the paper's random family at resolution 3. */
final class TimingFigure {
    private static final int[] CLASS_COUNTS = {1, 2, 3, 4, 5, 10, 25, 50, 100, 200, 400, 800};
    private static final double BUDGET_SHARE = 0.25;
    private static final int RESOLUTION = 3;

    /** Larger grids take minutes. */
    private static final double MAX_WORK = 1e9;

    private TimingFigure() {}

    static void draw(Output output, Effort effort) {
        timeAll(effort); // Lets the JIT compiler settle.
        Table table = timeAll(effort);
        output.table("fig5a", table);
        output.plot(
                "fig5a",
                2,
                Charts.byModel(
                        table,
                        "algorithm",
                        Scale.log("classes", "classes"),
                        Scale.log("milliseconds", "median time, ms")));
    }

    private static Table timeAll(Effort effort) {
        Table table = new Table("model", "algorithm", "classes", "milliseconds");
        for (ModelKind kind : Setting.MODELS) {
            for (String algorithm : List.of("grid", "greedy-gain", "greedy-ratio", "optimal")) {
                for (int classes : Arrays.stream(CLASS_COUNTS)
                        .filter(n -> n <= effort.maxClasses())
                        .toArray()) {
                    List<OptimizationProblem> problems = IntStream.range(0, effort.draws())
                            .mapToObj(seed -> Networks.scaling(new SplittableRandom(seed), classes))
                            .map(network -> Setting.withBudgetShare(kind, network, BUDGET_SHARE, RESOLUTION))
                            .toList();
                    if (problems.stream()
                            .allMatch(problem -> Setting.algorithm(algorithm).work(problem) <= MAX_WORK)) {
                        double[] times = problems.stream()
                                .mapToDouble(problem -> milliseconds(algorithm, problem))
                                .toArray();
                        table.add(Setting.name(kind), algorithm, classes, QualityFigures.quantile(times, 0.5));
                    }
                }
            }
        }
        return table;
    }

    private static double milliseconds(String algorithm, OptimizationProblem problem) {
        long start = System.nanoTime();
        Setting.solve(algorithm, problem);
        return (System.nanoTime() - start) / 1e6;
    }
}
