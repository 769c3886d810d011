package dtn.policy.learning.rule;

import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.BusTrace;
import dtn.policy.trace.SocialTrace;
import dtn.policy.trace.Trace;
import dtn.policy.trace.Traces;
import dtn.policy.trace.read.options.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Compares ways to learn a rule from a log. Each learns on the first 60% and is scored on the rest, in points of
 * delivery above spray-and-wait at the energy that it spent there. It prints one column for each log.
 *
 * <p>Without arguments it uses two runs of the ONE and synthetic logs. Otherwise each argument is a log with its
 * deadlines in seconds: {@code ward.dat:14400,86400}.
 */
public final class LearningStudy {
    private static final double[] BUDGETS = {0.5, 1, 2};
    private static final int PAIRS = 48;
    private static final int ANY_NODE = Integer.MAX_VALUE;

    /** By row and then by log, the figures of all cases. */
    private final Map<String, Map<String, DoubleSummaryStatistics>> rows = new LinkedHashMap<>();

    private LearningStudy() {}

    public static void main(String[] args) {
        LearningStudy study = new LearningStudy();
        for (String arg : args) {
            Path file = Path.of(arg.substring(0, arg.lastIndexOf(':')));
            study.add(
                    file.getFileName().toString(),
                    Traces.read(() -> Files.newInputStream(file), ReadOptions.DETECT)
                            .trace(),
                    ANY_NODE,
                    Stream.of(arg.substring(arg.lastIndexOf(':') + 1).split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
        if (args.length == 0) {
            study.add("ONE equal", Traces.one("one-equal.txt.gz"), 6, 300, 900);
            study.add("ONE mixed", Traces.one("one-mixed.txt.gz"), 6, 300, 900);
            study.add("office", SocialTrace.OFFICE.generate(2), ANY_NODE, 14_400, 86_400);
            study.add("campus", SocialTrace.CAMPUS.generate(2), ANY_NODE, 21_600, 86_400);
            study.add("fair", SocialTrace.CONFERENCE.generate(2), ANY_NODE, 3600, 10_800);
            study.add("buses", new BusTrace(12, 4).generate(2), BusTrace.STOPS, 1800, 3600);
        }
        study.print();
    }

    private void add(String log, Trace trace, int gateways, double... deadlines) {
        Random random = new Random(2028);
        for (double deadline : deadlines) {
            for (HeldOutCase trial : HeldOutCase.draw(trace, gateways, deadline, PAIRS / deadlines.length, random)) {
                Designs.all().forEach((name, design) -> {
                    DoubleFunction<ProbeScore> scoreFor = design.apply(trial);
                    Arrays.stream(BUDGETS).forEach(budget -> note(name, log, trial.gain(scoreFor.apply(budget))));
                });
                addService(log, trial);
            }
        }
    }

    /** The answer as users get it, which may be spray-and-wait, and how well its figures foretell the later time. */
    private void addService(String log, HeldOutCase trial) {
        Learning learning = new Learning(trial.past(), TimeLimit.NONE);
        Map<Double, LearnedRule> answers = new HashMap<>();
        for (double budget : BUDGETS) {
            LearnedRule learned = answers.computeIfAbsent(budget, learning::ruleFor);
            ProbeScore later = trial.play(learned.rule());
            double expected = learned.trial(learned.chosen()).outcomes().score().delivery();
            note("As served", log, trial.gain(later));

            note("Spray-and-wait returned, %", log, learned.chosen() == LearnedRule.Contender.RULE ? 0 : 100);
            note("Delivery, %", log, 100 * later.delivery());
            note("Spray-and-wait at that energy, %", log, 100 * later.delivery() - trial.gain(later));
            note("Error of the forecast", log, 100 * Math.abs(expected - later.delivery()));
            note("Foretold less delivered", log, 100 * (expected - later.delivery()));
            note(
                    "Within the range, %",
                    log,
                    learned.range().low() <= later.delivery()
                                    && later.delivery() <= learned.range().high()
                            ? 100
                            : 0);
            note(
                    "Width of the range",
                    log,
                    100 * (learned.range().high() - learned.range().low()));
            note("Spent, % of the budget", log, 100 * later.joules() / budget);
        }
        for (double budget : BUDGETS) {
            note(
                    "As served, budget " + budget,
                    log,
                    trial.gain(trial.play(answers.get(budget).rule())));
        }
        ProbeScore delegated = Rivals.delegation(trial);
        SpendingCurve later = SpendingCurve.of(trial.whole(), answers.get(1.0).rule(), trial.later(), TimeLimit.NONE);
        note("Delegation, at its own cost", log, trial.gain(delegated));
        note(
                "As served, at that cost",
                log,
                trial.gain(later.scoreAt(later.positionFor(delegated.joules(), later.top()))));
        note(
                "With a budget for everyone, %",
                log, 100 * trial.play(learning.ruleFor(Double.MAX_VALUE).rule()).delivery());
        note(
                "Everyone: delivery, %",
                log,
                100
                        * StockSchemes.everyone(trial.whole(), trial.later())
                                .score()
                                .delivery());
    }

    private void note(String row, String log, double figure) {
        rows.computeIfAbsent(row, name -> new LinkedHashMap<>())
                .computeIfAbsent(log, name -> new DoubleSummaryStatistics())
                .accept(figure);
    }

    private void print() {
        rows.values().stream()
                .limit(1)
                .forEach(row -> System.out.println("| | " + String.join(" | ", row.keySet()) + " | Mean |"));
        rows.forEach((name, row) -> {
            double[] means = row.values().stream()
                    .mapToDouble(DoubleSummaryStatistics::getAverage)
                    .toArray();
            System.out.println(DoubleStream.concat(Arrays.stream(means), Arrays.stream(means).average().stream())
                    .mapToObj(mean -> String.format(Locale.ROOT, "%.1f", mean))
                    .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
        });
    }
}
