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
 * One run of Algorithm 2, at one evaluation and O(log C) a step.
 *
 * <p>L is a sum over classes, so a whole step's score depends on its own class alone and can wait in a heap. Only a
 * step that the budget cuts short depends on the others. So the heap holds a ceiling on each score, and a step is
 * priced only when its ceiling could win. A cut lowers G1, so there the last score seen is a ceiling. A cut raises G2,
 * because gain is concave in copies. There the ceiling is the score of the part that a reserve pays for, and the heap
 * is rebuilt once the reserve is touched. The reserve is half of what is left, or more while many cut steps are priced
 * in vain.
 *
 * <p>A cut step spends the budget. After it, only whole steps that cost nothing are taken.
 */
final class LazyGreedy {
    private static final double WIDEST_WINDOW = 0.5;

    private final DeliveryModel model;
    private final double budgetJoules;
    private final GreedyRule rule;
    private final SubSlots subSlots;
    private final Ledger ledger;
    private final Step[] lastTaken;
    private final long[] wholeSteps;
    private final PriorityQueue<Waiting> heap = new PriorityQueue<>();
    private final List<Waiting> priced = new ArrayList<>();

    /** The ceilings hold while this much of the budget is left. */
    private double reserveJoules = Double.POSITIVE_INFINITY;

    /** The share of the remaining budget above the reserve, when the heap is built. */
    private double window = WIDEST_WINDOW;

    private long cutsSinceRebuild;
    private boolean budgetSpent;
    private int lastPayer;

    /** Where a step leaves its class, and what it adds. */
    private record Step(
            int c, double threshold, double minusLogMiss, double transmissionJoules, double gain, double score) {}

    /** A step ranked by a ceiling on its score: the highest first, then the larger gain, then the earlier class. */
    private record Waiting(Step step, double ceiling) implements Comparable<Waiting> {
        @Override
        public int compareTo(Waiting other) {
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
        ledger = new Ledger(model);
        lastTaken = new Step[model.classCount()];
        Arrays.setAll(lastTaken, c -> new Step(c, 0, 0, 0, 0, 0));
        wholeSteps = new long[model.classCount()];
    }

    double[] run(TimeLimit timeLimit) {
        while (!timeLimit.passed()) {
            boolean ceilingsAreLoose = rule == GreedyRule.RATIO && cutsSinceRebuild > model.classCount();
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
                ? ledger.thresholds()
                : Ledger.trimmed(model, ledger.thresholds(), lastPayer, budgetJoules);
    }

    /** The paper's l: the iterations that added a whole sub-slot. */
    long wholeSteps() {
        return Arrays.stream(wholeSteps).sum();
    }

    private double joulesLeft() {
        return Math.max(0, budgetJoules - ledger.joules());
    }

    private void rebuildHeap(TimeLimit timeLimit) {
        reserveJoules = rule == GreedyRule.RATIO ? joulesLeft() * (1 - window) : 0;
        cutsSinceRebuild = 0;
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
            Ledger.Price price = ledger.priceOf(c);
            Step part = cutTo(whole, price, joules(price, lastTaken[c]) + reserveJoules);
            ceiling = Math.max(ceiling, part.score);
        }
        heap.add(new Waiting(whole, ceiling));
    }

    private @Nullable Step takeBestFromHeap(TimeLimit timeLimit) {
        Waiting best = null;
        priced.clear();
        while (!heap.isEmpty() && (best == null || heap.element().compareTo(best) < 0)) {
            Waiting waiting = heap.remove();
            Step step = affordablePartOf(waiting.step);
            if (step.gain > 0) {
                priced.add(rule == GreedyRule.GAIN ? new Waiting(waiting.step, step.score) : waiting);
                Waiting scored = new Waiting(step, step.score);
                best = best == null || scored.compareTo(best) < 0 ? scored : best;
            }
            if (step.threshold < waiting.step.threshold) {
                cutsSinceRebuild++;
                if (timeLimit.passed()) {
                    break;
                }
            }
        }
        if (best == null) {
            return null;
        }
        for (Waiting waiting : priced) {
            if (waiting.step.c != best.step.c) {
                heap.add(waiting);
            }
        }
        return best.step;
    }

    private Step affordablePartOf(Step whole) {
        Ledger.Price price = ledger.priceOf(whole.c);
        if (joules(price, whole) <= joules(price, lastTaken[whole.c])) {
            return whole;
        }
        return budgetSpent ? stepTo(whole.c, lastTaken[whole.c].threshold) : cutTo(whole, price, budgetJoules);
    }

    private Step cutTo(Step whole, Ledger.Price price, double limitJoules) {
        return joules(price, whole) <= limitJoules
                ? whole
                : stepTo(whole.c, price.reach(lastTaken[whole.c].threshold, whole.threshold, limitJoules));
    }

    private Step stepTo(int c, double threshold) {
        Step from = lastTaken[c];
        if (threshold == from.threshold) {
            return new Step(c, threshold, from.minusLogMiss, from.transmissionJoules, 0, 0);
        }
        double minusLogMiss = model.curve(c).minusLogMiss(threshold);
        double transmission = ledger.transmissionJoules(c, threshold);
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
        double joulesBefore = ledger.joules();
        ledger.set(c, step.threshold, step.transmissionJoules);
        lastTaken[c] = step;
        lastPayer = ledger.joules() > joulesBefore ? c : lastPayer;
        if (step.threshold < subSlots.threshold(wholeSteps[c] + 1)) {
            budgetSpent = true;
        } else {
            wholeSteps[c]++;
            offerNextStep(c);
        }
    }

    private static double joules(Ledger.Price price, Step step) {
        return price.joules(step.threshold, step.transmissionJoules);
    }
}
