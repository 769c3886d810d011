package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Micros;
import dtn.policy.trace.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways to learn a rule. Each takes a case and gives, for any budget, the score after the cut. */
@SuppressWarnings("EnumOrdinal") // Weights are in the order of the features.
final class Designs {
    private static final int PARTS_OF_DAY = 4;
    private static final long DAY_MICROS = Micros.of(86_400);
    private static final int BISECTIONS = 14;

    private Designs() {}

    /** Those that start with a dash each change one thing in the design with the usual settings. */
    static Map<String, Function<HeldOutCase, DoubleFunction<ProbeScore>>> all() {
        Map<String, Function<HeldOutCase, DoubleFunction<ProbeScore>>> designs = new LinkedHashMap<>();
        designs.put(
                "One threshold for all",
                trial -> budget -> StockSchemes.threshold(trial.whole(), trial.later(), budget, TimeLimit.NONE)
                        .score());
        designs.put("Simple learner", trial -> trial.calibrated(Rivals.simpleLearner(trial.past())));
        designs.put("Usual settings", trial -> variant(trial, PlannerSettings.USUAL));
        designs.put(
                "- no look-ahead", trial -> variant(trial, new PlannerSettings(PlannerSettings.USUAL.discount(), 0)));
        designs.put(
                "- no discount", trial -> variant(trial, new PlannerSettings(1, PlannerSettings.USUAL.lookAhead())));
        designs.put(
                "- no recency", trial -> variant(trial, PlannerSettings.USUAL, RelayFeatures.Feature.RECENT_MEETINGS));
        designs.put(
                "- no company",
                trial -> variant(
                        trial,
                        PlannerSettings.USUAL,
                        RelayFeatures.Feature.SOME_COMPANY,
                        RelayFeatures.Feature.SAME_COMPANY,
                        RelayFeatures.Feature.MEETS_THE_LIKE));
        designs.put("- a rule for each 6 h of the day", Designs::byTimeOfDay);
        designs.put("Settings validated", trial -> learner(trial, trial.past()));
        designs.put("The same, from the ends' logs", trial -> learner(trial, trial.pastOfTheEnds()));
        return designs;
    }

    private static DoubleFunction<ProbeScore> learner(HeldOutCase trial, LearningTask past) {
        RuleLearner learner = new RuleLearner(past, past.span(), TimeLimit.NONE);
        return budget -> trial.play(learner.ruleFor(budget));
    }

    private static DoubleFunction<ProbeScore> variant(
            HeldOutCase trial, PlannerSettings settings, RelayFeatures.Feature... dropped) {
        double[] weights = FeatureWeights.usual();
        Stream.of(dropped).forEach(feature -> weights[feature.ordinal()] = 0);
        return trial.calibrated(rule(trial.past(), weights, settings, trial.own()));
    }

    private static Rule rule(LearningTask past, double[] weights, PlannerSettings settings, List<ProbePacket> packets) {
        return StepPlanner.of(past, new ContactGraph(past, past.span()), weights, relay -> false, packets)
                .plan(settings, TimeLimit.NONE);
    }

    /** A rule cannot see the clock. This shows what it would gain if it could: the parts share one starting value. */
    private static DoubleFunction<ProbeScore> byTimeOfDay(HeldOutCase trial) {
        Span past = trial.past().span();
        Span later = new Span(
                past.toMicros(),
                trial.whole().span().toMicros() - Micros.of(trial.whole().deadlineSeconds()));
        List<DoubleFunction<ProbeScore>> before = new ArrayList<>();
        List<DoubleFunction<ProbeScore>> after = new ArrayList<>();
        for (int part = 0; part < PARTS_OF_DAY; part++) {
            List<ProbePacket> own = bornIn(part, trial.own(), past);
            Rule rule = rule(
                    trial.past(), FeatureWeights.usual(), PlannerSettings.USUAL, own.isEmpty() ? trial.own() : own);
            before.add(share(trial.past(), rule, own, trial.own().size()));
            after.add(share(
                    trial.whole(),
                    rule,
                    bornIn(part, trial.later(), later),
                    trial.later().size()));
        }
        return budget -> {
            double low = 1;
            double high = 1000;
            for (int i = 0; i < BISECTIONS; i++) {
                double middle = Math.sqrt(low * high);
                if (sum(before, middle).joules() > budget) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            return sum(after, low);
        };
    }

    /** For a starting value, what some of all the packets add to the mean. */
    private static DoubleFunction<ProbeScore> share(LearningTask task, Rule rule, List<ProbePacket> packets, int all) {
        ProbeScorer scorer = new ProbeScorer(task, rule, packets);
        return value -> packets.isEmpty()
                ? ProbeScore.ZERO
                : ProbeScore.ZERO.plus(packets.size() / (double) all, scorer.score(value));
    }

    private static ProbeScore sum(List<DoubleFunction<ProbeScore>> parts, double value) {
        return parts.stream().map(part -> part.apply(value)).reduce(ProbeScore.ZERO, (sum, part) -> sum.plus(1, part));
    }

    private static List<ProbePacket> bornIn(int part, List<ProbePacket> packets, Span births) {
        return IntStream.range(0, packets.size())
                .filter(i -> Math.floorMod(births.fromMicros() + births.micros() / packets.size() * i, DAY_MICROS)
                                * PARTS_OF_DAY
                                / DAY_MICROS
                        == part)
                .mapToObj(packets::get)
                .toList();
    }
}
