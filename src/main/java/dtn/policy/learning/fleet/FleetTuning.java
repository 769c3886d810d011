package dtn.policy.learning.fleet;

import dtn.policy.evaluation.fleet.FleetOutcome;
import dtn.policy.evaluation.fleet.NodeTally;
import dtn.policy.evaluation.fleet.Routing;
import dtn.policy.forwarding.Fleet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * Sets a {@link FleetDesign} by replaying the past that it was made from: the highest effort that the budget pays for
 * and that the nodes' limits make use of, and a price on the energy of the bands that run short.
 */
final class FleetTuning {
    /** Where a few copies are given, at which most budgets lie. */
    static final int FIRST_EFFORT = 8;

    /** The efforts that are tried under limits. */
    private static final int[] LADDER = {0, 4, 6, 8, 10, 12, 14, 17, 21, 26, FleetDesign.FLOODING};

    /** Within this of the best delivery the higher effort wins: the past flatters the few relays that were picked from it. */
    private static final double AS_GOOD = 0.004;

    /** A fall by this much ends the climb. */
    private static final double CLEARLY_WORSE = 0.015;

    private static final int PRICE_ROUNDS = 3;

    /** The share of its packets that a band may hold back before its price rises. */
    private static final double TOLERATED_SHORTAGE = 0.05;

    private static final double SPENDS_AT_LEAST = 0.98;
    private static final int MOST_GUESSES = 12;

    /** The cost grows about as this power of the effort. */
    private static final double USUAL_POWER = 2.5;

    private final FleetTrial past;
    private final Map<Double, FleetOutcome> outcomes = new HashMap<>();
    private final double mostEffort;
    private FleetDesign design;

    /** {@code budgetJoules} is infinite if there is none. The search for its effort starts at {@code guess}. */
    FleetTuning(FleetDesign design, FleetTrial past, double budgetJoules, double guess) {
        this.design = design;
        this.past = past;
        double useful = FleetDesign.FLOODING;
        if (past.deployment().isLimited()) {
            useful = bestOnLadder(budgetJoules);
            setPrices(within(budgetJoules, useful, guess));
        }
        mostEffort = within(budgetJoules, useful, guess);
    }

    /** The fleet of this effort, or of the most that is allowed and of use. */
    Fleet fleet(double effort) {
        return design.fleet(Math.min(effort, mostEffort));
    }

    /** What that fleet did on the past. */
    FleetOutcome outcome(double effort) {
        return played(Math.min(effort, mostEffort));
    }

    /** The fleet of this effort, whatever it costs. */
    Fleet unboundedFleet(double effort) {
        return design.fleet(effort);
    }

    double mostEffort() {
        return mostEffort;
    }

    private FleetOutcome played(double effort) {
        return outcomes.computeIfAbsent(effort, key -> past.play(new Routing.ByFleet(design.fleet(effort))));
    }

    private double joules(double effort) {
        return effort == 0 ? 0 : played(effort).copyJoulesPerPacket();
    }

    /** It stops at the first effort past the budget, to which {@link #within} then cuts it back. */
    private double bestOnLadder(double budgetJoules) {
        double best = 0;
        double chosen = 0;
        for (int effort : LADDER) {
            double delivery = played(effort).delivery();
            best = Math.max(best, delivery);
            chosen = delivery >= best - AS_GOOD ? effort : chosen;
            if (delivery < best - CLEARLY_WORSE || joules(effort) > budgetJoules) {
                break;
            }
        }
        return chosen;
    }

    /** A few steps of dual ascent: a band that cannot send or store what it is given becomes dearer to give to. */
    private void setPrices(double effort) {
        for (int round = 0; round < PRICE_ROUNDS && effort > 0 && effort < FleetDesign.FLOODING; round++) {
            FleetOutcome outcome = played(effort);
            List<Double> prices = IntStream.range(0, design.bands().size())
                    .mapToObj(band -> Math.max(
                            1,
                            design.prices().get(band)
                                    * FastMath.exp(shortage(design.bands().get(band), outcome) - TOLERATED_SHORTAGE)))
                    .toList();
            if (prices.equals(design.prices())) {
                return;
            }
            design = design.withPrices(prices);
            outcomes.clear();
        }
    }

    private static double shortage(Band band, FleetOutcome outcome) {
        List<NodeTally> nodes = band.nodes().stream().map(outcome::node).toList();
        double held = nodes.stream().mapToDouble(NodeTally::heldBack).sum();
        return held / (held + nodes.stream().mapToDouble(NodeTally::attempts).sum() + nodes.size());
    }

    /** About the highest effort up to a limit that costs no more than the budget, by a safeguarded secant method. */
    private double within(double budgetJoules, double limit, double firstGuess) {
        if (budgetJoules == Double.POSITIVE_INFINITY) {
            return limit;
        }
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double effort = Math.min(limit, Math.max(1, firstGuess));
        for (int i = 0; i < MOST_GUESSES && low < limit && (budgetJoules > 0 || design.hasFreeCopies()); i++) {
            double cost = joules(effort);
            low = cost <= budgetJoules ? effort : low;
            high = cost <= budgetJoules ? high : effort;
            if (cost <= budgetJoules && cost > SPENDS_AT_LEAST * budgetJoules) {
                break;
            }
            double power = high <= limit && joules(low) > 0
                    ? FastMath.log(joules(high) / joules(low)) / FastMath.log(high / low)
                    : USUAL_POWER;
            // Aiming a little low ends on the allowed side. Where the cost levels off, the steps up must not shrink
            // with it.
            double factor = cost > 0 ? FastMath.pow((1 + SPENDS_AT_LEAST) / 2 * budgetJoules / cost, 1 / power) : 2;
            double next = effort * Math.max(high > limit ? 1 + 0.05 * i * i : 0.5, Math.min(2, factor));
            effort = Math.min(limit, next > low && next < high ? next : (low + high) / 2);
        }
        return low;
    }
}
