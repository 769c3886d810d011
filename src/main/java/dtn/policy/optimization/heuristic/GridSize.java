package dtn.policy.optimization.heuristic;

import dtn.policy.network.Radios;
import dtn.policy.optimization.OptimizationProblem;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;

/**
 * Bounds the number of policies that {@link GridSearch} tries, without trying them.
 *
 * <p>The classes on whole sub-slots must together cost no more than the budget, and save no more than the budget lacks
 * for all classes to be full. Either condition is a knapsack. Its solutions are counted by convolving the classes'
 * histograms of cost, always rounded down so that none is missed, and the smaller count wins.
 */
final class GridSize {
    private static final int BUCKETS = 128;

    private final SubSlots subSlots;
    private final double limitJoules;

    // The ways to set the classes so far, by cost bucket: all of them, and all but a fractional one.
    private double[] allWhole = new double[BUCKETS + 1];
    private double[] oneFractional = new double[BUCKETS + 1];
    private double count;

    private GridSize(SubSlots subSlots, double limitJoules) {
        this.subSlots = subSlots;
        this.limitJoules = limitJoules;
        allWhole[0] = 1;
    }

    static double of(OptimizationProblem problem, int[] classes) {
        SubSlots subSlots = new SubSlots(problem);
        Radios radios = problem.model().radios();
        IncrementalEnergy full = IncrementalEnergy.full(problem.model(), classes);
        double margin = 2 * GridSearch.ROUNDING;
        GridSize spending = new GridSize(subSlots, problem.budgetJoules() * (1 + margin));
        GridSize saving = new GridSize(subSlots, full.joules() * (1 + margin) - problem.budgetJoules());
        for (int c : classes) {
            int radio = radios.radioOf(c);
            int sharers = radios.classesOn(radio).length;
            double joulesPerSlot = radios.technology(radio).signalingJoulesPerSlot();
            // A radio signals for at least its classes' mean threshold, and only a lone class is sure to save any.
            LongToDoubleFunction alone = cost(full, c, joulesPerSlot, subSlots);
            spending.add(alone, cost(full, c, joulesPerSlot / sharers, subSlots));
            LongToDoubleFunction own = cost(full, c, sharers == 1 ? joulesPerSlot : 0, subSlots);
            double ownWhenFull = own.applyAsDouble(subSlots.last());
            LongToDoubleFunction saved = i -> ownWhenFull - own.applyAsDouble(subSlots.last() - i);
            saving.add(saved, saved);
        }
        return Math.min(GridAlgorithm.MAX_SIZE, Math.min(spending.count, saving.count));
    }

    private static LongToDoubleFunction cost(IncrementalEnergy energy, int c, double joulesPerSlot, SubSlots subSlots) {
        return i -> energy.transmissionJoules(c, subSlots.threshold(i)) + joulesPerSlot * subSlots.threshold(i);
    }

    /** Adds a class whose i-th choice takes {@code alone} of the limit by itself and {@code shared} among others. */
    private void add(LongToDoubleFunction alone, LongToDoubleFunction shared) {
        if (count >= GridAlgorithm.MAX_SIZE) {
            return;
        }
        long choices = 1 + subSlots.lastWhere(i -> alone.applyAsDouble(i) <= limitJoules, 0);
        long run = choices / BUCKETS + 1;
        double[] histogram = new double[BUCKETS + 1];
        for (long first = 0; first < choices; first += run) {
            double joules = shared.applyAsDouble(first);
            int bucket = joules > 0 ? (int) Math.min(BUCKETS, joules / limitJoules * BUCKETS) : 0;
            histogram[bucket] += (double) Math.min(run, choices - first);
        }
        oneFractional = addConvolution(allWhole.clone(), oneFractional, histogram);
        allWhole = addConvolution(new double[BUCKETS + 1], allWhole, histogram);
        count = Arrays.stream(oneFractional).sum();
    }

    private static double[] addConvolution(double[] sum, double[] ways, double[] histogram) {
        for (int bucket = 0; bucket <= BUCKETS; bucket++) {
            if (histogram[bucket] > 0) {
                for (int before = 0; before + bucket <= BUCKETS; before++) {
                    sum[before + bucket] += ways[before] * histogram[bucket];
                }
            }
        }
        return sum;
    }
}
