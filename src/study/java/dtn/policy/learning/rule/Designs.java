package dtn.policy.learning.rule;

import dtn.policy.numerics.TimeLimit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** What the served rule is measured against. Each takes a case and gives, for any budget, the score after the cut. */
final class Designs {
    private Designs() {}

    static Map<String, Function<HeldOutCase, DoubleFunction<ProbeScore>>> all() {
        Map<String, Function<HeldOutCase, DoubleFunction<ProbeScore>>> designs = new LinkedHashMap<>();
        designs.put(
                "One threshold for all",
                trial -> budget -> StockSchemes.threshold(trial.whole(), trial.later(), budget, TimeLimit.NONE)
                        .score());
        designs.put("Simple learner", trial -> trial.calibrated(Rivals.simpleLearner(trial.past())));
        designs.put("Learned from the ends' logs", Designs::fromTheEnds);
        return designs;
    }

    private static DoubleFunction<ProbeScore> fromTheEnds(HeldOutCase trial) {
        LearningTask past = trial.pastOfTheEnds();
        RuleLearner learner = new RuleLearner(past, past.span(), TimeLimit.NONE);
        return budget -> trial.play(learner.ruleFor(budget, Spending.FULL));
    }
}
