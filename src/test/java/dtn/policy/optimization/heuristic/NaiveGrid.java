package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.optimization.OptimizationProblem;
import java.util.Arrays;

/** Algorithm 1 with no ranges: it tries every point of the whole grid, and bisects for the fractional class. */
final class NaiveGrid {
    private final DeliveryModel model;
    private final OptimizationProblem problem;
    private final int last;

    /** The best L, the UB as an L, and the number of policies that spend the budget. */
    double best;

    double roundedUp;
    int policies;

    NaiveGrid(OptimizationProblem problem) {
        this.problem = problem;
        model = problem.model();
        last = (int) Math.ceil(model.maxThreshold() * problem.resolution());
        for (int fractional = 0; fractional < model.classCount(); fractional++) {
            enumerate(new int[model.classCount()], 0, fractional);
        }
    }

    private void enumerate(int[] indices, int c, int fractional) {
        if (c == indices.length) {
            score(indices.clone(), fractional);
            return;
        }
        for (indices[c] = 0; indices[c] <= (c == fractional ? 0 : last); indices[c]++) {
            enumerate(indices, c + 1, fractional);
        }
    }

    private void score(int[] indices, int fractional) {
        double[] thresholds = thresholds(indices, 0);
        double low = 0;
        double high = model.maxThreshold();
        if (!fits(thresholds, fractional, low) || fits(thresholds, fractional, high)) {
            return;
        }
        for (int i = 0; i < 55; i++) {
            double middle = (low + high) / 2;
            if (fits(thresholds, fractional, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        thresholds[fractional] = low;
        indices[fractional] = (int) (low * problem.resolution());
        best = Math.max(best, model.minusLogMiss(thresholds));
        roundedUp = Math.max(roundedUp, model.minusLogMiss(thresholds(indices, 1)));
        policies++;
    }

    private boolean fits(double[] thresholds, int c, double threshold) {
        thresholds[c] = threshold;
        return model.energyJoules(thresholds) <= problem.budgetJoules();
    }

    private double[] thresholds(int[] indices, int added) {
        return Arrays.stream(indices)
                .mapToDouble(i -> Math.min(model.maxThreshold(), (double) (i + added) / problem.resolution()))
                .toArray();
    }
}
