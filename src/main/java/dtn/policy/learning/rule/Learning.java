package dtn.policy.learning.rule;

import dtn.policy.numerics.TimeLimit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Learns a rule from a log for a budget or a target, and tries the learner on unseen time. It is the way in. */
public final class Learning {
    private static final int BISECTIONS = 30;

    private final LearningTask task;
    private final TimeLimit timeLimit;
    private final WalkForward unseen;
    private final RuleLearner learner;

    /** The task must come from {@link LearningTask#within}, and its span be longer than the deadline. */
    public Learning(LearningTask task, TimeLimit timeLimit) {
        this.task = task;
        this.timeLimit = timeLimit;
        unseen = new WalkForward(task, timeLimit);
        learner = new RuleLearner(task, task.span(), timeLimit);
    }

    /** The most that any budget delivered on unseen time. */
    public double highestDelivery() {
        return unseen.play(Double.POSITIVE_INFINITY).score().delivery();
    }

    /** The least budget that reached a target of at most {@link #highestDelivery} on unseen time. */
    public double budgetFor(double target) {
        double low = 0;
        double high = unseen.play(0).score().delivery() >= target ? 0 : unseen.usefulJoules() * 1.001;
        for (int i = 0; i < BISECTIONS && high - low > 1e-4 * high; i++) {
            double middle = (low + high) / 2;
            if (unseen.play(middle).score().delivery() >= target) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    public LearnedRule ruleFor(double budgetJoules) {
        Outcomes learned = unseen.play(budgetJoules);
        double joules = learned.score().joules();
        SpendingCurve spraying = StockSchemes.sprayAndWait(task, unseen.packets(), timeLimit);
        Map<LearnedRule.Contender, LearnedRule.Trial> comparison = new EnumMap<>(LearnedRule.Contender.class);
        comparison.put(LearnedRule.Contender.RULE, trial(learned));
        comparison.put(
                LearnedRule.Contender.SPRAY_AND_WAIT,
                trial(spraying.outcomesAt(spraying.positionFor(joules, spraying.top()))));
        comparison.put(
                LearnedRule.Contender.THRESHOLD,
                trial(StockSchemes.threshold(task, unseen.packets(), joules, timeLimit)));
        comparison.put(LearnedRule.Contender.EVERYONE, trial(StockSchemes.everyone(task, unseen.packets())));
        double delivery = learned.score().delivery();
        double half = 1.28 * Math.sqrt(2) * trial(learned).standardError();
        return new LearnedRule(
                learner.ruleFor(budgetJoules),
                Math.min(budgetJoules, learner.usefulJoules()),
                unseen.births(),
                unseen.packets().size(),
                comparison,
                LearnedRule.Contender.RULE,
                Math.max(0, delivery - half),
                Math.min(1, delivery + half));
    }

    private LearnedRule.Trial trial(Outcomes outcomes) {
        double[] delivered = outcomes.delivered();
        int size = delivered.length / 5;
        double[] means = IntStream.range(0, 5)
                .mapToDouble(i -> Arrays.stream(delivered, i * size, (i + 1) * size)
                        .average()
                        .orElse(0))
                .toArray();
        return new LearnedRule.Trial(
                outcomes,
                Math.sqrt(Arrays.stream(means)
                                .map(mean -> Math.pow(mean - outcomes.score().delivery(), 2))
                                .sum()
                        / 20));
    }
}
