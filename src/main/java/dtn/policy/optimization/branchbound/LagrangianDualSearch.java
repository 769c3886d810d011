package dtn.policy.optimization.branchbound;

import dtn.policy.optimization.branchbound.Relaxation.Side;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the Lagrangian dual of a relaxation over its one multiplier, the price of energy. Call {@link #run} once,
 * then {@link #bound}.
 *
 * <p>By weak duality every price gives a valid bound, so nothing here affects the proof. Steps that grow away from a
 * first guess find a choice on each side of the constraint. The dual is convex and piecewise linear, so from then on
 * this is Kelley's cutting-plane method: the next price is the one at which those two choices tie.
 */
final class LagrangianDualSearch {
    private static final double FIRST_STEP = 1.02;
    private static final double LAST_STEP = 1e9;
    private static final int MAX_TIES = 200;

    /** Just past a tie the under-budget choice wins, and its smaller terms need the smaller allowance for rounding. */
    private static final double PAST_TIE = 1 + 1e-11;

    private final Relaxation<?> relaxation;
    private final Goal goal;
    private final double cutoff;
    private @Nullable Priced under;
    private @Nullable Priced over;
    private double bound = Double.POSITIVE_INFINITY;

    private record Priced(double price, ValueAndCost outcome) {}

    /** A search that gives up once the bound is down to {@code cutoff}. */
    LagrangianDualSearch(Relaxation<?> relaxation, Goal goal, double cutoff) {
        this.relaxation = relaxation;
        this.goal = goal;
        this.cutoff = cutoff;
    }

    double bound() {
        return bound;
    }

    /**
     * The convex combination, or null if the cutoff was reached.
     *
     * @param precision the share of the bound's height above the cutoff that is not worth another step
     */
    @Nullable
    ConvexCombination run(double guess, double precision) {

        double price = guess;
        tryPrice(price);
        for (double step = FIRST_STEP; bound > cutoff && (under == null || over == null); step *= step * step) {
            if (price == 0 || Double.isInfinite(price)) {
                // Everything lies on one side of the boundary.
                relaxation.keep(under == null ? Side.UNDER : Side.OVER);
                Priced only = under == null ? over : under;
                return only == null
                        ? null
                        : new ConvexCombination(only.outcome, only.outcome, 0, guess, goal.score(only.outcome));
            }
            double factor = step < LAST_STEP ? step : Double.POSITIVE_INFINITY;
            price = under == null ? price * factor : price / factor;
            tryPrice(price);
        }
        for (int ties = 0; bound > cutoff && under != null && over != null; ties++) {
            ValueAndCost low = under.outcome;
            ValueAndCost high = over.outcome;
            double share = Math.max(0, Math.min(1, goal.excess(low) / (goal.excess(low) - goal.excess(high))));
            double tie = (high.value() - low.value()) / (high.joules() - low.joules());
            double reachable = goal.score(low.toward(high, share));
            boolean inside = tie > over.price && tie < under.price;
            double enough = Math.max(precision * (bound - cutoff), 8 * Goal.ROUNDING * Math.abs(reachable));
            if (!inside || ties == MAX_TIES || bound - reachable <= enough) {
                return new ConvexCombination(
                        low, high, share, inside ? tie : usable(tie, over.price, under.price, guess), reachable);
            }
            tryPrice(Math.min(tie * PAST_TIE, (tie + under.price) / 2));
            if (low.equals(under.outcome) && high.equals(over.outcome)) {
                return bound > cutoff ? new ConvexCombination(low, high, share, tie, reachable) : null;
            }
        }
        return null;
    }

    /** The end of the bracket that a tie fell on, unless that is 0 or infinite. */
    private static double usable(double tie, double low, double high, double guess) {
        double end = tie >= high ? high : low;
        return end > 0 && Double.isFinite(end) ? end : guess;
    }

    private void tryPrice(double price) {
        ValueAndCost outcome = relaxation.choose(price);
        bound = Math.min(bound, goal.bound(price, outcome));
        // The boundary is widened as the bounds are, so that a choice which only rounding keeps out counts as in.
        if (goal.excess(outcome) < -goal.inward() * Goal.ROUNDING) {
            under = new Priced(price, outcome);
            relaxation.keep(Side.UNDER);
        } else {
            over = new Priced(price, outcome);
            relaxation.keep(Side.OVER);
        }
    }
}
