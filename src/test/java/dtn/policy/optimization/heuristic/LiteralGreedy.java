package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.Scorer;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Network;
import java.util.function.ToDoubleFunction;

/**
 * Algorithm 2 as printed: every step scores the whole policy afresh for every class. It is the yardstick for the fast
 * greedy's choices and for the solver's speed.
 */
public final class LiteralGreedy {
    private static final int BISECTIONS = 60;

    private final Scorer scorer;
    private final ToDoubleFunction<double[]> transmissionJoules;
    private final double budgetJoules;
    private final int resolution;
    private final boolean perJoule;
    private final double[] thresholds;
    private final int[] stepsTaken;
    private boolean budgetSpent;

    private LiteralGreedy(
            Scorer scorer,
            ToDoubleFunction<double[]> transmissionJoules,
            double budgetJoules,
            int resolution,
            boolean perJoule) {
        this.scorer = scorer;
        this.transmissionJoules = transmissionJoules;
        this.budgetJoules = budgetJoules;
        this.resolution = resolution;
        this.perJoule = perJoule;
        thresholds = new double[scorer.network().classes().size()];
        stepsTaken = new int[thresholds.length];
    }

    /** On Eqs. (4) and (6), slot by slot. It picks by G2 if {@code perJoule}, else by G1. */
    public static LiteralGreedy onEquation4(Network network, double budgetJoules, int resolution, boolean perJoule) {
        LiteralPaperModel model = new LiteralPaperModel(network);
        return new LiteralGreedy(model, model::transmissionJoules, budgetJoules, resolution, perJoule);
    }

    static LiteralGreedy on(DeliveryModel model, double budgetJoules, int resolution, boolean perJoule) {
        ToDoubleFunction<double[]> transmission =
                policy -> model.energy(policy, model.expectedCopies(policy)).transmissionJoules();
        return new LiteralGreedy(model, transmission, budgetJoules, resolution, perJoule);
    }

    /** Goes on for at most {@code maxSteps} steps, and returns how many it took. */
    public int run(int maxSteps) {
        int steps = 0;
        while (steps < maxSteps && step()) {
            steps++;
        }
        return steps;
    }

    public double[] thresholds() {
        return thresholds.clone();
    }

    private boolean step() {
        double before = scorer.minusLogMiss(thresholds);
        int best = -1;
        double bestThreshold = 0;
        double bestScore = 0;
        double bestGain = 0;
        for (int c = 0; c < thresholds.length; c++) {
            double[] candidate = with(c, reach(c));
            // G1 = e^(−before)·gain. The first factor is the same for all classes, and underflows with hundreds.
            double gain = -Math.expm1(before - scorer.minusLogMiss(candidate));
            double score = perJoule
                    ? gain
                            / (transmissionJoules.applyAsDouble(candidate)
                                    - transmissionJoules.applyAsDouble(thresholds))
                    : gain;
            if (gain > 0 && (score > bestScore || (score == bestScore && gain > bestGain))) {
                best = c;
                bestThreshold = candidate[c];
                bestScore = score;
                bestGain = gain;
            }
        }
        if (best < 0) {
            return false;
        }
        budgetSpent |= bestThreshold < oneStepOn(best);
        thresholds[best] = bestThreshold;
        stepsTaken[best]++;
        return true;
    }

    /** Step 5: one more sub-slot, or the part of it that spends the budget. After such a part, only free steps. */
    private double reach(int c) {
        double low = thresholds[c];
        double high = oneStepOn(c);
        double joules = scorer.energyJoules(with(c, high));
        if (budgetSpent) {
            return joules <= scorer.energyJoules(thresholds) ? high : low;
        }
        if (joules <= budgetJoules) {
            return high;
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (scorer.energyJoules(with(c, middle)) <= budgetJoules) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double oneStepOn(int c) {
        return Math.min(scorer.maxThreshold(), (stepsTaken[c] + 1.0) / resolution);
    }

    private double[] with(int c, double threshold) {
        double[] changed = thresholds.clone();
        changed[c] = threshold;
        return changed;
    }
}
