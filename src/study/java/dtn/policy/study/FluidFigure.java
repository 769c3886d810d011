package dtn.policy.study;

import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.numerics.Exponentials;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.study.Charts.Scale;
import dtn.policy.testing.Networks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jfree.chart.JFreeChart;

/** What the fluid approximation loses by the size of the network. Section VII-C gives this as a fitted curve. */
final class FluidFigure {
    private static final long SEED = 7;

    private FluidFigure() {}

    static void draw(Output output, Effort effort) {
        Table table = new Table("model", "nodes", "measure", "percent");
        for (ModelKind kind : Setting.MODELS) {
            for (int nodes : new int[] {6, 12, 18, 30, 48, 72, 102}) {
                List<OptimizationProblem> problems = problems(kind, nodes, effort);
                Map<String, List<Double>> measures = new LinkedHashMap<>();
                for (OptimizationProblem problem : problems) {
                    measure(problem)
                            .forEach((name, percent) -> measures.computeIfAbsent(name, first -> new ArrayList<>())
                                    .add(percent));
                }
                table.add(
                        Setting.name(kind), nodes, "the paper's fitted loss", 6.44 + 31.01 * Math.exp(-0.135 * nodes));
                measures.forEach((name, percents) -> table.add(
                        Setting.name(kind),
                        nodes,
                        name,
                        QualityFigures.mean(
                                percents.stream().mapToDouble(p -> p).toArray())));
            }
        }
        output.table("fluid", table);
        List<JFreeChart> panels = Charts.byModel(
                table, "measure", Scale.linear("nodes", "nodes in all"), Scale.linear("percent", "% of delivery"));
        output.plot("fluid", 2, panels);
    }

    /** Two or three classes that share the nodes equally. Every size gets the same kinds of class. */
    private static List<OptimizationProblem> problems(ModelKind kind, int nodes, Effort effort) {
        SplittableRandom random = new SplittableRandom(SEED);
        List<OptimizationProblem> problems = new ArrayList<>();
        for (int slots :
                Sweep.SLOTS.stream().filter(k -> k <= effort.maxSlots()).toList()) {
            for (int radius : Sweep.RADII_METERS) {
                for (double share : Setting.BUDGET_SHARES) {
                    for (int draw = 0; draw < 2 * effort.draws(); draw++) {
                        int classes = 2 + draw % 2;
                        Network network = Networks.inDisc(
                                radius,
                                slots * Setting.SLOT_SECONDS,
                                Setting.drawClasses(random, classes, nodes / classes));
                        problems.add(
                                Setting.withBudgetShare(kind, network, share, OptimizationProblem.DEFAULT_RESOLUTION));
                    }
                }
            }
        }
        return problems;
    }

    private static Map<String, Double> measure(OptimizationProblem problem) {
        Solution fluid = Setting.solve("fluid", problem);
        double delivery = Setting.delivery(fluid);
        double predicted = Exponentials.chance(
                problem.model().meanField().minusLogMiss(fluid.policy().thresholds()));
        Map<String, Double> percents = new LinkedHashMap<>();
        percents.put(
                "loss to greedy-best", 100 * (1 - delivery / Setting.delivery(Setting.solve("greedy-best", problem))));
        percents.put("loss to optimal", 100 * (1 - delivery / Setting.delivery(Setting.solve("optimal", problem))));
        percents.put("fluid's overestimate of its own delivery", 100 * (predicted / delivery - 1));
        return percents;
    }
}
