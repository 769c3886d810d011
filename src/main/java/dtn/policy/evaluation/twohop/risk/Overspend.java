package dtn.policy.evaluation.twohop.risk;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.network.RelayClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The chance that one packet costs the source more than a budget, to within 0.005.
 *
 * <p>Signaling is fixed, and each class's copies are an independent binomial count. Counts with one cost a copy add up
 * exactly, and their costs are then added as {@link BinnedDistribution}, which is exact for a few technologies. The
 * cheapest copies, if so many that their sum is smooth, are taken as one normal bin, which bounds the work.
 */
public final class Overspend {
    /** A sum is smooth when its standard deviation is this many copies: one copy then holds 0.004 of the mass. */
    private static final double SMOOTH = 100;

    /** Spending this share more than the budget is rounding error. */
    private static final double ROUNDING = 1e-12;

    private static final int WIDEST_COUNTS = 2048;

    /** Large masses may lie close together on either side of the budget, and need fine bins. */
    private static final int FINE_BINS = 16_384;

    /** Once no fine bin holds more than this mass, the sum is smooth for good, and coarse bins will do. */
    private static final double SMALL_MASS = 0.002;

    private static final int COARSE_BINS = 256;

    /** What is added to a smooth sum matters through little but its first moments. */
    private static final int BINS_WHEN_SMOOTH = 12;

    private Overspend() {}

    private record Copies(double joules, int nodes, double chance, int limit) {
        boolean limited() {
            return limit < Math.min(nodes, nodes * chance + CountDistribution.reach(nodes, chance));
        }

        double variance() {
            return joules * joules * nodes * chance * (1 - chance);
        }
    }

    public static double probability(DeliveryModel model, Policy policy, double budgetJoules) {
        double[] thresholds = policy.thresholds();
        double left = budgetJoules * (1 + ROUNDING) - model.energyJoules(thresholds, new double[thresholds.length]);
        List<Copies> all = new ArrayList<>();
        double most = 0;
        for (int c = 0; c < thresholds.length; c++) {
            RelayClass relays = model.network().classes().get(c);
            double joules = model.copyJoules(c);
            double expected = thresholds[c] > 0 && joules > 0 ? model.curve(c).expectedCopies(thresholds[c]) : 0;
            if (expected > 0) {
                all.add(new Copies(
                        joules, relays.nodes(), Math.min(1, expected / relays.nodes()), policy.copyLimit(c)));
                most += joules * Math.min(relays.nodes(), policy.copyLimit(c));
            }
        }
        if (most <= left || left < 0) {
            return left < 0 ? 1 : 0;
        }
        all.sort(Comparator.comparingDouble(Copies::joules));
        return chanceAbove(left, costs(all));
    }

    /** Independent costs that add up to the packet's, the smooth one first. */
    private static List<BinnedDistribution> costs(List<Copies> byCost) {
        double variance = 0;
        double smoothUpTo = 0;
        for (Copies copies : byCost) {
            variance += copies.limited() ? 0 : copies.variance();
            smoothUpTo = Math.sqrt(variance) >= SMOOTH * copies.joules ? copies.joules : smoothUpTo;
        }
        double smoothMean = 0;
        double smoothVariance = 0;
        List<BinnedDistribution> costs = new ArrayList<>();
        CountDistribution sum = null;
        double sumJoules = 0;
        for (Copies copies : byCost) {
            if (copies.joules <= smoothUpTo && !copies.limited()) {
                smoothMean += copies.joules * copies.nodes * copies.chance;
                smoothVariance += copies.variance();
                continue;
            }
            CountDistribution counts = CountDistribution.of(copies.nodes, copies.chance, copies.limit);
            if (sum != null
                    && (copies.joules != sumJoules || sum.masses.length + counts.masses.length > WIDEST_COUNTS)) {
                costs.add(BinnedDistribution.of(sum, sumJoules));
                sum = null;
            }
            sum = sum == null ? counts : sum.plus(counts);
            sumJoules = copies.joules;
        }
        if (sum != null) {
            costs.add(BinnedDistribution.of(sum, sumJoules));
        }
        costs.add(0, BinnedDistribution.single(smoothMean, smoothVariance));
        return costs;
    }

    /** Adds the costs in two halves that are never merged, so that what meets the limit is as fine as it can be. */
    private static double chanceAbove(double limitJoules, List<BinnedDistribution> costs) {
        int bins = FINE_BINS;
        BinnedDistribution cheap = costs.get(0);
        BinnedDistribution costly = BinnedDistribution.single(0, 0);
        for (int i = 1; i < costs.size(); i++) {
            // The last cost goes to the costly half, since the halves meet without their pairs being stored.
            if (i == 1
                    || (i < costs.size() - 1
                            && (long) cheap.size() * costs.get(i).size() <= COARSE_BINS)) {
                cheap = cheap.plus(costs.get(i), WIDEST_COUNTS);
            } else if (bins == COARSE_BINS) {
                costly = costly.plus(BinnedDistribution.single(0, 0).plus(costs.get(i), BINS_WHEN_SMOOTH), bins);
            } else {
                boolean merges = (long) costly.size() * costs.get(i).size() > bins;
                costly = costly.plus(costs.get(i), bins);
                bins = merges && costly.largestMass() < SMALL_MASS ? COARSE_BINS : bins;
            }
        }
        return costly.chanceAbove(limitJoules, cheap);
    }
}
