package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.CurvePoint;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.branchbound.BranchAndBound;
import dtn.policy.optimization.branchbound.Found;
import dtn.policy.optimization.branchbound.Goal;
import dtn.policy.optimization.branchbound.Outcome;
import dtn.policy.optimization.branchbound.Search;

/** Searches the threshold policies of one model, with energy counted by its mean. */
final class ThresholdSearch implements Search {
    /** Typical evaluations of each class in one search. */
    private static final int EVALUATIONS_PER_CLASS = 20;

    private final DeliveryModel model;
    private final CurvePoint[] ends;
    private final Found everything;

    ThresholdSearch(DeliveryModel model) {
        this.model = model;
        int count = model.classCount();
        ends = new CurvePoint[count];
        double[] thresholds = new double[count];
        double[] copies = new double[count];
        double value = 0;
        for (int c = 0; c < count; c++) {
            ends[c] = model.curve(c).pointAt(model.maxThreshold());
            if (ends[c].minusLogMiss() > 0) {
                thresholds[c] = ends[c].threshold();
                copies[c] = ends[c].copies();
                value += ends[c].minusLogMiss();
            }
        }
        Outcome outcome = new Outcome(value, model.energyJoules(thresholds, copies));
        everything = new Found(Policy.of(thresholds), outcome, value * (1 + Goal.ROUNDING), false);
    }

    /** Tables for every class, and fractional thresholds for the one class that is costliest to evaluate. */
    static double work(DeliveryModel model) {
        double work = 0;
        double costliest = 0;
        for (int c = 0; c < model.classCount(); c++) {
            work += EVALUATIONS_PER_CLASS + 2 * model.curve(c).tableWork();
            costliest = Math.max(costliest, model.curve(c).evaluationWork());
        }
        return work + EVALUATIONS_PER_CLASS * costliest;
    }

    @Override
    public Found most() {
        return everything;
    }

    @Override
    public Found run(Goal goal, double tolerance, TimeLimit timeLimit) {
        if (goal instanceof Goal.Budget budget && everything.outcome().joules() <= budget.joules()) {
            return everything;
        }
        double[] free = new double[ends.length];
        double freeValue = 0;
        for (int c = 0; c < free.length; c++) {
            if (model.network().classes().get(c).technology().isFree()) {
                free[c] = everything.policy().threshold(c);
                freeValue += ends[c].minusLogMiss();
            }
        }
        Outcome ofFree = new Outcome(freeValue, 0);
        Found forFree = new Found(Policy.of(free), ofFree, goal.score(ofFree), false);
        if (goal.excess(ofFree) >= 0) {
            // A budget of 0, or a target that is reached for nothing.
            return forFree;
        }
        Found start = goal.admits(goal.excess(ofFree)) ? forFree : everything;
        Found found = new BranchAndBound<>(
                        new ThresholdRelaxation(model, goal, ends), goal, tolerance, timeLimit, start)
                .run(everything.outcome());
        return found.timedOut() || model.tossesLastSlot() ? found : Balance.sharpen(model, goal, found);
    }
}
