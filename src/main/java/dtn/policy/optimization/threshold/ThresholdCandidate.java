package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.optimization.branchbound.CandidateSolution;
import dtn.policy.optimization.branchbound.ConstraintBoundary;
import dtn.policy.optimization.branchbound.Goal;

/** A real threshold vector being moved onto a goal's boundary. Only classes that changed are evaluated again. */
final class ThresholdCandidate implements CandidateSolution {
    final double[] thresholds;

    private final DeliveryModel model;
    private final double[] copies;
    private final double[] copiesAt;
    private final double[] values;
    private final double[] valuesAt;

    /** Takes over the array. */
    ThresholdCandidate(DeliveryModel model, double[] thresholds) {
        this.model = model;
        this.thresholds = thresholds;
        int count = model.classCount();
        copies = new double[count];
        copiesAt = new double[count];
        values = new double[count];
        valuesAt = new double[count];
    }

    @Override
    public double value() {
        double sum = 0;
        for (int c = 0; c < thresholds.length; c++) {
            if (valuesAt[c] != thresholds[c]) {
                valuesAt[c] = thresholds[c];
                values[c] = thresholds[c] == 0 ? 0 : model.curve(c).minusLogMiss(thresholds[c]);
            }
            sum += values[c];
        }
        return sum;
    }

    @Override
    public double joules() {
        for (int c = 0; c < thresholds.length; c++) {
            if (copiesAt[c] != thresholds[c]) {
                copiesAt[c] = thresholds[c];
                copies[c] = model.curve(c).expectedCopies(thresholds[c]);
            }
        }
        return model.energyJoules(thresholds, copies);
    }

    /**
     * Scales the thresholds of some classes together, as near to the boundary as they can go. Those at 0 start from 1.
     *
     * @return whether the boundary was reached or passed on the way
     */
    boolean scaleToBoundary(Goal goal, int[] classes) {
        if (classes.length == 0) {
            return false;
        }
        double max = model.maxThreshold();
        double[] shape = new double[classes.length];
        double smallest = max;
        for (int i = 0; i < shape.length; i++) {
            shape[i] = thresholds[classes[i]] > 0 ? thresholds[classes[i]] : 1;
            smallest = Math.min(smallest, shape[i]);
        }
        double largest = Math.min(Double.MAX_VALUE, Math.nextUp(max / smallest));
        double scale = ConstraintBoundary.scale(goal, s -> goal.excess(scaled(classes, shape, s)), largest);
        return ConstraintBoundary.reached(goal, goal.excess(scaled(classes, shape, scale)))
                || (scale > 0 && scale < largest);
    }

    private ThresholdCandidate scaled(int[] classes, double[] shape, double scale) {
        double max = model.maxThreshold();
        for (int i = 0; i < classes.length; i++) {
            thresholds[classes[i]] = Math.min(max, scale * shape[i]);
        }
        return this;
    }
}
