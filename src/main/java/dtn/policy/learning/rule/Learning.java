package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.learning.rule.LearnedRule.Contender;
import dtn.policy.learning.rule.LearnedRule.Trial;
import dtn.policy.learning.validation.PacketSeries;
import dtn.policy.learning.validation.PredictionInterval;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Span;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Learns a rule from a log, and tries the learner on time that it has not seen. Make one for a task, and then ask for
 * {@link #ruleFor} a budget; {@link #budgetFor} turns a target into one.
 */
public final class Learning {
    /** Spray-and-wait replaces the learned rule if it led by more than this, and by more than a standard error. */
    private static final double TIE = 0.005;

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

    /** About the most look-ups of contacts that a task takes: some passes over the log, and each probe packet's. */
    public static double work(LearningTask task) {
        return 20.0 * task.trace().contacts().count() + 8000.0 * (double) task.relaysMeeting(task.source());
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
            OutOfTimeException.check(timeLimit);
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
        ProbeOutcomes learned = unseen.play(budgetJoules);
        double joules = learned.score().joules();
        SpendingCurve spraying = StockSchemes.sprayAndWait(task, unseen.packets(), timeLimit);
        ProbeOutcomes sprayed = spraying.outcomes(spraying.valuesAt(spraying.positionFor(joules, spraying.top())));
        Map<Contender, Trial> comparison = new EnumMap<>(Contender.class);
        comparison.put(Contender.RULE, trial(learned));
        comparison.put(Contender.SPRAY_AND_WAIT, trial(sprayed));
        comparison.put(Contender.THRESHOLD, trial(StockSchemes.threshold(task, unseen.packets(), joules, timeLimit)));
        comparison.put(Contender.EVERYONE, trial(StockSchemes.everyone(task, unseen.packets())));

        PacketSeries lead = series(sprayed, unseen.births()).minus(learned.delivered());
        boolean sprayingWins = lead.mean() > Math.max(TIE, lead.standardError());
        Rule rule = sprayingWins
                ? sprayAndWait(Math.min(budgetJoules, learner.usefulJoules()))
                : learner.ruleFor(budgetJoules);
        ProbeOutcomes planned = play(rule, learner.packets());
        List<ProbePacket> busy = learner.packets().stream()
                .filter(packet -> !packet.encounters().isEmpty())
                .toList();
        return new LearnedRule(
                rule,
                planned.score().joules(),
                1 - busy.size() / (double) learner.packets().size(),
                busy.isEmpty() ? 0 : play(rule, busy).score().joules(),
                unseen.births(),
                unseen.packets().size(),
                comparison,
                sprayingWins ? Contender.SPRAY_AND_WAIT : Contender.RULE,
                PredictionInterval.of(
                        (sprayingWins ? sprayed : learned).score().delivery(), series(planned, task.span())));
    }

    private Rule sprayAndWait(double budgetJoules) {
        SpendingCurve curve = StockSchemes.sprayAndWait(task, learner.packets(), timeLimit);
        return curve.ruleAt(curve.positionFor(budgetJoules, curve.top()));
    }

    private ProbeOutcomes play(Rule rule, List<ProbePacket> packets) {
        return new ProbeScorer(task, rule, packets).outcomes(rule.values());
    }

    private Trial trial(ProbeOutcomes outcomes) {
        return new Trial(outcomes, series(outcomes, unseen.births()).standardError());
    }

    private PacketSeries series(ProbeOutcomes outcomes, Span births) {
        return new PacketSeries(outcomes.delivered(), births.seconds() / task.deadlineSeconds());
    }
}
