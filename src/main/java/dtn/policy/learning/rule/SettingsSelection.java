package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.learning.validation.PacketSeries;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Span;
import java.util.Arrays;
import java.util.List;

/**
 * Picks {@link PlannerSettings} by trying each set on later packets, at equal energy. The usual set stays unless
 * another beats it by more than a standard error, so a short log does not pick by luck.
 */
final class SettingsSelection {
    /** The budgets that are tried, in copies. One rule then serves every budget, as a gateway needs. */
    private static final double[] COPIES = {0.5, 1, 2};

    /** So few copies need no starting value above this many times the dearest cost. */
    private static final double VALUE_RANGE = 1e5;

    private SettingsSelection() {}

    /** {@code planner} must know only the time before the packets, which are born evenly through {@code later}. */
    static PlannerSettings best(
            LearningTask task, StepPlanner planner, List<ProbePacket> packets, Span later, TimeLimit timeLimit) {
        PlannerSettings best = PlannerSettings.USUAL;
        double[] usual = delivered(task, planner.plan(best, timeLimit), packets, timeLimit);
        double bestMargin = 0;
        for (PlannerSettings other : PlannerSettings.OTHERS) {
            PacketSeries gain = new PacketSeries(
                            delivered(task, planner.plan(other, timeLimit), packets, timeLimit),
                            later.seconds() / task.deadlineSeconds())
                    .minus(usual);
            if (gain.mean() - gain.standardError() > bestMargin) {
                bestMargin = gain.mean() - gain.standardError();
                best = other;
            }
        }
        return best;
    }

    /** Per packet, its chance to arrive, as a mean over the budgets. */
    private static double[] delivered(LearningTask task, Rule rule, List<ProbePacket> packets, TimeLimit timeLimit) {
        SpendingCurve curve = new SpendingCurve(task, rule, VALUE_RANGE * task.dearestJoules(), packets, timeLimit);
        List<Rule.Value> values = Arrays.stream(COPIES)
                .mapToObj(copies -> curve.valuesAt(curve.positionFor(copies * task.dearestJoules(), curve.top())))
                .flatMap(List::stream)
                .map(value -> new Rule.Value(value.joules(), value.share() / COPIES.length))
                .toList();
        return curve.outcomes(values).delivered();
    }
}
