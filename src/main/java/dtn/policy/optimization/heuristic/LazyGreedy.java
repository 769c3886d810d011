package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 2 on a closed form, as a lazy greedy (Minoux, 1978): one evaluation and O(log C) a step. Call {@link #run}
 * once, then {@link #wholeSteps}.
 *
 * <p>L is a sum over classes, so a whole step's score depends on its own class alone and can wait in a heap. Only a
 * step that the budget truncates depends on the others. So the heap holds a ceiling on each score, and a step is priced
 * only when its ceiling could win. Truncation lowers the gain, so under that rule the last score seen is a ceiling. It
 * raises the gain per joule, because gain is concave in copies. Under that rule the ceiling is the score of the part
 * that a reserve pays for, and the heap is rebuilt once the reserve is touched. The reserve is half of what is left, or
 * more while many truncated steps are priced in vain.
 *
 * <p>A truncated step spends the budget. After it, only whole steps that cost nothing are taken.
 */
final class LazyGreedy {
    private static final double WIDEST_WINDOW = 0.5;

    private final DeliveryModel model;
    private final double budgetJoules;
    private final GreedyRule rule;
    private final SubSlots subSlots;
    private final IncrementalEnergy energy;
    private final Step[] lastTaken;
    private final long[] wholeSteps;
    private final PriorityQueue<Ranked> heap = new PriorityQueue<>();
    private final List<Ranked> priced = new ArrayList<>();

    /** The ceilings hold while this much of the budget is left. */
    private double reserveJoules = Double.POSITIVE_INFINITY;

    /** The share of the remaining budget above the reserve, when the heap is built. */
    private double window = WIDEST_WINDOW;

    private long truncationsSinceRebuild;
    private boolean budgetSpent;
    private int lastPayer;

    /** Where a step leaves its class, and what it adds. */
    private record Step(
            int c, double threshold, double minusLogMiss, double transmissionJoules, double gain, double score) {}

    /** A step ranked by a ceiling on its score: the highest first, then the larger gain, then the earlier class. */
    private record Ranked(Step step, double ceiling) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            int order = Double.compare(other.ceiling, ceiling);
            order = order != 0 ? order : Double.compare(other.step.gain, step.gain);
            return order != 0 ? order : Integer.compare(step.c, other.step.c);
        }
    }

    LazyGreedy(OptimizationProblem problem, GreedyRule rule) {
        model = problem.model();
        budgetJoules = problem.budgetJoules();
        this.rule = rule;
        subSlots = new SubSlots(problem);
        energy = new IncrementalEnergy(model);
        lastTaken = new Step[model.classCount()];
        Arrays.setAll(lastTaken, c -> new Step(c, 0, 0, 0, 0, 0));
        wholeSteps = new long[model.classCount()];
    }

    double[] run(TimeLimit timeLimit) {
        while (!timeLimit.passed()) {
            boolean ceilingsAreLoose = rule == GreedyRule.RATIO && truncationsSinceRebuild > model.classCount();
            if (!budgetSpent && (ceilingsAreLoose || joulesLeft() < reserveJoules)) {
                window = ceilingsAreLoose ? window / 4 : Math.min(WIDEST_WINDOW, 2 * window);
                rebuildHeap(timeLimit);
            }
            Step best = takeBestFromHeap(timeLimit);
            if (best == null) {
                break;
            }
            take(best);
        }
        return model.classCount() == 0
                ? energy.thresholds()
                : IncrementalEnergy.trimmed(model, energy.thresholds(), lastPayer, budgetJoules);
    }

    /** The paper's l: the iterations that added a whole sub-slot. */
    long wholeSteps() {
        return Arrays.stream(wholeSteps).sum();
    }

    private double joulesLeft() {
        return Math.max(0, budgetJoules - energy.joules());
    }

    private void rebuildHeap(TimeLimit timeLimit) {
        reserveJoules = rule == GreedyRule.RATIO ? joulesLeft() * (1 - window) : 0;
        truncationsSinceRebuild = 0;
        heap.clear();
        for (int c = 0; c < model.classCount() && !timeLimit.passed(); c++) {
            offerNextStep(c);
        }
    }

    private void offerNextStep(int c) {
        Step whole = stepTo(c, subSlots.threshold(wholeSteps[c] + 1));
        if (whole.gain <= 0) {
            return;
        }
        double ceiling = whole.score;
        if (rule == GreedyRule.RATIO && !budgetSpent) {
            IncrementalEnergy.CostCurve cost = energy.costCurve(c);
            Step part = truncated(whole, cost, joules(cost, lastTaken[c]) + reserveJoules);
            ceiling = Math.max(ceiling, part.score);
        }
        heap.add(new Ranked(whole, ceiling));
    }

    private @Nullable Step takeBestFromHeap(TimeLimit timeLimit) {
        Ranked best = null;
        priced.clear();
        while (!heap.isEmpty() && (best == null || heap.element().compareTo(best) < 0)) {
            Ranked ranked = heap.remove();
            Step step = affordablePartOf(ranked.step);
            if (step.gain > 0) {
                priced.add(rule == GreedyRule.GAIN ? new Ranked(ranked.step, step.score) : ranked);
                Ranked scored = new Ranked(step, step.score);
                best = best == null || scored.compareTo(best) < 0 ? scored : best;
            }
            if (step.threshold < ranked.step.threshold) {
                truncationsSinceRebuild++;
                if (timeLimit.passed()) {
                    break;
                }
            }
        }
        if (best == null) {
            return null;
        }
        for (Ranked ranked : priced) {
            if (ranked.step.c != best.step.c) {
                heap.add(ranked);
            }
        }
        return best.step;
    }

    private Step affordablePartOf(Step whole) {
        IncrementalEnergy.CostCurve cost = energy.costCurve(whole.c);
        if (joules(cost, whole) <= joules(cost, lastTaken[whole.c])) {
            return whole;
        }
        return budgetSpent ? stepTo(whole.c, lastTaken[whole.c].threshold) : truncated(whole, cost, budgetJoules);
    }

    private Step truncated(Step whole, IncrementalEnergy.CostCurve cost, double limitJoules) {
        return joules(cost, whole) <= limitJoules
                ? whole
                : stepTo(whole.c, cost.largestAffordable(lastTaken[whole.c].threshold, whole.threshold, limitJoules));
    }

    private Step stepTo(int c, double threshold) {
        Step from = lastTaken[c];
        if (threshold == from.threshold) {
            return new Step(c, threshold, from.minusLogMiss, from.transmissionJoules, 0, 0);
        }
        double minusLogMiss = model.curve(c).minusLogMiss(threshold);
        double transmission = energy.transmissionJoules(c, threshold);
        double gain = minusLogMiss - from.minusLogMiss;
        return new Step(
                c,
                threshold,
                minusLogMiss,
                transmission,
                gain,
                rule.score(gain, transmission - from.transmissionJoules));
    }

    private void take(Step step) {
        int c = step.c;
        double joulesBefore = energy.joules();
        energy.set(c, step.threshold, step.transmissionJoules);
        lastTaken[c] = step;
        lastPayer = energy.joules() > joulesBefore ? c : lastPayer;
        if (step.threshold < subSlots.threshold(wholeSteps[c] + 1)) {
            budgetSpent = true;
        } else {
            wholeSteps[c]++;
            offerNextStep(c);
        }
    }

    private static double joules(IncrementalEnergy.CostCurve cost, Step step) {
        return cost.joules(step.threshold, step.transmissionJoules);
    }
}
