package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.Scorer;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The thresholds of the two baselines of Section VII-A. They ask a {@link Scorer} for energy only, about ten times
 * and never for delivery, so a costly scorer will do. Each answer is all zeros or was scored within the budget.
 *
 * <p>{@code tolerance} is the share of the budget that may stay unspent: {@link BudgetSearch#EXACT} for a closed form,
 * more for a sampled cost. Once the deadline passes, the answer is the furthest one so far.
 */
public final class Baselines {
    private Baselines() {}

    /** One threshold for all classes, as large as the budget allows. */
    public static double[] classIndependent(Scorer scorer, double budgetJoules, double tolerance, TimeLimit timeLimit) {
        double[] thresholds = new double[scorer.network().classes().size()];
        double common = BudgetSearch.furthest(
                threshold -> {
                    Arrays.fill(thresholds, threshold);
                    return scorer.energyJoules(thresholds);
                },
                0,
                scorer.maxThreshold(),
                budgetJoules,
                tolerance,
                timeLimit);
        Arrays.fill(thresholds, common);
        return thresholds;
    }

    /** Fills the classes one after another, from the one that meets the source most often. Ties keep their order. */
    public static double[] arrivalRate(Scorer scorer, double budgetJoules, double tolerance, TimeLimit timeLimit) {
        int[] order = byArrivalRate(scorer);
        int full = 0;
        int tooMany = order.length + 1;
        while (tooMany - full > 1 && !timeLimit.passed()) {
            int middle = (full + tooMany) / 2;
            if (scorer.energyJoules(filled(scorer, order, middle)) <= budgetJoules) {
                full = middle;
            } else {
                tooMany = middle;
            }
        }
        double[] thresholds = filled(scorer, order, full);
        if (full == order.length) {
            return thresholds;
        }
        int last = order[full];
        thresholds[last] = BudgetSearch.furthest(
                threshold -> {
                    thresholds[last] = threshold;
                    return scorer.energyJoules(thresholds);
                },
                0,
                scorer.maxThreshold(),
                budgetJoules,
                tolerance,
                timeLimit);
        double[] extended = withFreeClasses(scorer, thresholds, Arrays.copyOfRange(order, full + 1, order.length));
        boolean worthScoring = !Arrays.equals(extended, thresholds) && !timeLimit.passed();
        return worthScoring && scorer.energyJoules(extended) <= budgetJoules ? extended : thresholds;
    }

    /** The classes that can be handed a copy, the most often met first. */
    private static int[] byArrivalRate(Scorer scorer) {
        List<RelayClass> classes = scorer.network().classes();
        double[] rates = IntStream.range(0, classes.size())
                .mapToDouble(c -> scorer.rates(c).sourcePerSecond())
                .toArray();
        return IntStream.range(0, rates.length)
                .filter(c -> rates[c] > 0 && classes.get(c).nodes() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -rates[c]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double[] filled(Scorer scorer, int[] order, int count) {
        double[] thresholds = new double[scorer.network().classes().size()];
        for (int i = 0; i < count; i++) {
            thresholds[order[i]] = scorer.maxThreshold();
        }
        return thresholds;
    }

    /** With the budget spent, a class whose copies are free still gets the whole slots that need no more signaling. */
    private static double[] withFreeClasses(Scorer scorer, double[] thresholds, int[] remaining) {
        List<RelayClass> classes = scorer.network().classes();
        Map<String, Double> paidSlots = new HashMap<>();
        for (int c = 0; c < thresholds.length; c++) {
            paidSlots.merge(classes.get(c).technology().name(), Math.floor(thresholds[c]), Math::max);
        }
        double[] extended = thresholds.clone();
        for (int c : remaining) {
            Technology radio = classes.get(c).technology();
            if (radio.transmissionJoules() == 0) {
                extended[c] = radio.signalingJoulesPerSlot() == 0
                        ? scorer.maxThreshold()
                        : paidSlots.getOrDefault(radio.name(), 0.0);
            }
        }
        return extended;
    }
}
