package dtn.policy.study;

import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.heuristic.Guarantees;
import dtn.policy.study.Charts.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** Figs. 1, 3 and 4: how close the algorithms come to the optimum and to the paper's UB. */
final class QualityFigures {
    private static final double CLAIMED_SHARE = 0.99;
    private static final List<Scale> PARAMETERS = List.of(
            Scale.linear("slots", "deadline, slots"),
            Scale.linear("radiusMeters", "radius, m"),
            Scale.linear("nodes", "nodes a class"),
            Scale.linear("classes", "classes"));

    private final Sweep sweep;

    QualityFigures(Sweep sweep) {
        this.sweep = sweep;
    }

    /** Fig. 1, at the theorem's worst case of two slots. */
    static void claimedRatio(Output output) {
        Table table = new Table("classes", "resolution", "claimedRatio");
        for (int classes : new int[] {1, 2, 3, 100}) {
            for (int resolution = 1; resolution <= 10; resolution++) {
                table.add("|C| = " + classes, resolution, Guarantees.gridRatio(2, resolution, classes));
            }
        }
        output.table("fig1", table);
        Scale x = Scale.linear("resolution", "resolution 1/ε");
        Scale y = Scale.linear("claimedRatio", "claimed share of the optimum");
        output.plot("fig1", 1, List.of(Charts.lines("Theorem V.2 at K = 2", table, "classes", x, y)));
    }

    /** Fig. 3, and the same runs summed up. */
    void byParameter(Output output) {
        Table runs = sweep.results().where("resolution", OptimizationProblem.DEFAULT_RESOLUTION);
        Table means = new Table("model", "parameter", "value", "algorithm", "meanOfUb", "meanOfOptimum");
        Table summary = new Table(
                "model", "algorithm", "instances", "meanOfUb", "above99OfUb", "meanOfOptimum", "worstOfOptimum");
        for (Object model : runs.distinct("model")) {
            for (String algorithm : Sweep.ALGORITHMS) {
                Table own = runs.where("model", model).where("algorithm", algorithm);
                double[] ofUb = own.numbers("ofUb");
                double above = Arrays.stream(ofUb)
                                .filter(share -> share > CLAIMED_SHARE)
                                .count()
                        / (double) ofUb.length;
                double[] ofOptimum = own.numbers("ofOptimum");
                summary.add(model, algorithm, ofUb.length, mean(ofUb), above, mean(ofOptimum), quantile(ofOptimum, 0));
                for (Scale parameter : PARAMETERS) {
                    for (Object value : own.distinct(parameter.column())) {
                        Table group = own.where(parameter.column(), value);
                        means.add(
                                model,
                                parameter.column(),
                                value,
                                algorithm,
                                mean(group.numbers("ofUb")),
                                mean(group.numbers("ofOptimum")));
                    }
                }
            }
        }
        output.table("fig3", means);
        output.table("fig3-summary", summary);
        output.plot("fig3", PARAMETERS.size(), panels(means, Scale.linear("meanOfUb", "mean share of UB")));
        output.plot(
                "fig3-optimum",
                PARAMETERS.size(),
                panels(means, Scale.linear("meanOfOptimum", "mean share of the optimum")));
    }

    /** Fig. 4. */
    void byResolution(Output output) {
        Table table =
                new Table("model", "algorithm", "resolution", "slots", "min", "p5", "p25", "median", "p75", "p95");
        List<JFreeChart> panels = new ArrayList<>();
        for (Object model : sweep.results().distinct("model")) {
            for (String algorithm : List.of("grid", "greedy-gain", "greedy-ratio")) {
                Table runs = sweep.results().where("model", model).where("algorithm", algorithm);
                for (int resolution : Sweep.RESOLUTIONS) {
                    for (Object slots : runs.distinct("slots")) {
                        double[] shares = runs.where("resolution", resolution)
                                .where("slots", slots)
                                .numbers("ofUb");
                        table.add(
                                model,
                                algorithm,
                                "1/ε = " + resolution,
                                slots,
                                quantile(shares, 0),
                                quantile(shares, 0.05),
                                quantile(shares, 0.25),
                                quantile(shares, 0.5),
                                quantile(shares, 0.75),
                                quantile(shares, 0.95));
                    }
                }
                panels.add(Charts.boxes(
                        algorithm + ", " + model + " model",
                        table.where("model", model).where("algorithm", algorithm),
                        "resolution",
                        PARAMETERS.get(0),
                        Scale.linear("median", "share of UB")));
            }
        }
        output.table("fig4", table);
        output.plot("fig4", 3, panels);
    }

    private static List<JFreeChart> panels(Table means, Scale y) {
        List<JFreeChart> panels = new ArrayList<>();
        for (Object model : means.distinct("model")) {
            for (Scale parameter : PARAMETERS) {
                Table points = means.where("model", model).where("parameter", parameter.column());
                panels.add(Charts.lines(
                        model + " model", points, "algorithm", Scale.linear("value", parameter.label()), y));
            }
        }
        return panels;
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** The value nearest to that rank. */
    static double quantile(double[] values, double rank) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.round(rank * (values.length - 1))];
    }
}
