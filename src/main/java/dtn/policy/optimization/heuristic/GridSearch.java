package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import java.util.Arrays;

/**
 * The enumeration of Section V-A, for a budget that does not pay for everything.
 *
 * <p>Each class in turn is the fractional one, and the others are set in order, like the wheels of an odometer. A wheel
 * runs from the first sub-slot at which the budget can still be spent, with all unset classes full, to the last that the
 * budget pays for, with them empty. One ledger holds each of those two policies. The fractional threshold is first
 * placed between two sub-slots, which is all that UB needs, and is solved for only if the upper one beats the best.
 */
final class GridSearch {
    /** Ranges are wider by this share of the budget, so that rounding drops no policy that meets it exactly. */
    static final double ROUNDING = 1e-12;

    private static final int CACHED_POINTS = 1 << 17;

    private final DeliveryModel model;
    private final double budgetJoules;
    private final SubSlots subSlots;
    private final GridAxis[] axes;
    private final Ledger unsetEmpty;
    private final Ledger unsetFull;

    // By wheel. The two sums are over the wheels before it, as set and as rounded up for UB.
    private final long[] next;
    private final long[] lowest;
    private final long[] highest;
    private final double[] sumBefore;
    private final double[] roundedUpBefore;

    private long lastCell;
    private double[] best;
    private int bestFractional;
    private double bestSum = Double.NEGATIVE_INFINITY;
    private double bestRoundedUp;

    GridSearch(OptimizationProblem problem, int[] classes) {
        model = problem.model();
        budgetJoules = problem.budgetJoules();
        subSlots = new SubSlots(problem);
        unsetEmpty = new Ledger(model);
        unsetFull = Ledger.full(model, classes);
        int entries = Math.max(2, CACHED_POINTS / classes.length);
        axes = Arrays.stream(classes)
                .mapToObj(c -> new GridAxis(c, model.curve(c), unsetEmpty, subSlots, entries))
                .toArray(GridAxis[]::new);
        next = new long[axes.length];
        lowest = new long[axes.length];
        highest = new long[axes.length];
        sumBefore = new double[axes.length];
        roundedUpBefore = new double[axes.length];
        best = new double[model.classCount()];
    }

    double[] run(TimeLimit timeLimit) {
        for (int fractional = 0; fractional < axes.length && !timeLimit.passed(); fractional++) {
            enumerate(fractional, timeLimit);
        }
        return Ledger.trimmed(model, best, bestFractional, budgetJoules);
    }

    /** The UB of Section VII-A as an L: the best of the policies tried, with each class moved up to its next sub-slot. */
    double publishedBound() {
        return model.directMinusLogMiss() + bestRoundedUp;
    }

    private void enumerate(int fractional, TimeLimit timeLimit) {
        int wheels = axes.length - 1;
        int wheel = 0;
        boolean entering = true;
        while (wheel >= 0 && !timeLimit.passed()) {
            if (wheel == wheels) {
                spendTheRest(axes[fractional], sumBefore[wheel], roundedUpBefore[wheel]);
                entering = false;
                wheel--;
                continue;
            }
            GridAxis axis = axes[wheel < fractional ? wheel : wheel + 1];
            if (entering) {
                findRange(wheel, axis);
            }
            entering = next[wheel] <= highest[wheel];
            if (entering) {
                turn(wheel++, axis);
            } else {
                axis.setIn(unsetEmpty, 0);
                axis.setIn(unsetFull, subSlots.last());
                wheel--;
            }
        }
    }

    private void findRange(int wheel, GridAxis axis) {
        Ledger.Price most = unsetFull.priceOf(axis.classIndex());
        long tooLow = subSlots.lastWhere(i -> axis.joules(most, i) < budgetJoules * (1 - ROUNDING), lowest[wheel]);
        lowest[wheel] = Math.min(tooLow + 1, subSlots.last());
        highest[wheel] =
                lastWithin(axis, unsetEmpty.priceOf(axis.classIndex()), budgetJoules * (1 + ROUNDING), highest[wheel]);
        next[wheel] = lowest[wheel];
    }

    private void turn(int wheel, GridAxis axis) {
        long index = next[wheel]++;
        axis.setIn(unsetEmpty, index);
        if (wheel < axes.length - 2) { // No range is found after the last wheel's.
            axis.setIn(unsetFull, index);
        }
        sumBefore[wheel + 1] = sumBefore[wheel] + axis.minusLogMiss(index);
        roundedUpBefore[wheel + 1] = roundedUpBefore[wheel] + axis.minusLogMiss(index + 1);
    }

    private void spendTheRest(GridAxis axis, double others, double othersRoundedUp) {
        int c = axis.classIndex();
        Ledger.Price price = unsetEmpty.priceOf(c);
        lastCell = lastWithin(axis, price, budgetJoules, lastCell);
        double roundedUp = axis.minusLogMiss(lastCell + 1);
        bestRoundedUp = Math.max(bestRoundedUp, othersRoundedUp + roundedUp);
        if (others + roundedUp <= bestSum) {
            return;
        }
        double threshold = price.reach(subSlots.threshold(lastCell), subSlots.threshold(lastCell + 1), budgetJoules);
        double sum = others + model.curve(c).minusLogMiss(threshold);
        if (sum > bestSum) {
            bestSum = sum;
            bestFractional = c;
            best = unsetEmpty.thresholds();
            best[c] = threshold;
        }
    }

    private long lastWithin(GridAxis axis, Ledger.Price price, double limitJoules, long guess) {
        return Math.max(0, subSlots.lastWhere(i -> axis.joules(price, i) <= limitJoules, guess));
    }
}
