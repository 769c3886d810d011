package dtn.policy.optimization.branchbound;

import dtn.policy.optimization.branchbound.Relaxation.Side;
import org.jspecify.annotations.Nullable;

/**
 * Finds the price of energy that gives a relaxation its lowest bound.
 *
 * <p>Every price gives a valid bound, so nothing here affects the proof. Steps that grow away from a first guess find
 * a choice on each side of the goal's boundary. From then on, the next price is the one at which those two tie.
 */
final class PriceSearch {
    private static final double FIRST_STEP = 1.02;
    private static final double LAST_STEP = 1e9;
    private static final int MAX_TIES = 200;

    /** Just past a tie the lean choice wins, and its smaller terms need the smaller allowance for rounding. */
    private static final double PAST_TIE = 1 + 1e-11;

    private final Relaxation<?> relaxation;
    private final Goal goal;
    private final double cutoff;
    private @Nullable Priced lean;
    private @Nullable Priced rich;
    private double bound = Double.POSITIVE_INFINITY;

    private record Priced(double price, Outcome outcome) {}

    /** A search that gives up once the bound is down to {@code cutoff}. */
    PriceSearch(Relaxation<?> relaxation, Goal goal, double cutoff) {
        this.relaxation = relaxation;
        this.goal = goal;
        this.cutoff = cutoff;
    }

    double bound() {
        return bound;
    }

    /**
     * The mix, or null if the cutoff was reached.
     *
     * @param precision the share of the bound's height above the cutoff that is not worth another step
     */
    @Nullable
    Mix run(double guess, double precision) {
        relaxation.forget();
        double price = guess;
        tryPrice(price);
        for (double step = FIRST_STEP; bound > cutoff && (lean == null || rich == null); step *= step * step) {
            if (price == 0 || Double.isInfinite(price)) {
                // Everything lies on one side of the boundary.
                relaxation.keep(lean == null ? Side.LEAN : Side.RICH);
                Priced only = lean == null ? rich : lean;
                return only == null ? null : new Mix(only.outcome, only.outcome, 0, guess, goal.score(only.outcome));
            }
            double factor = step < LAST_STEP ? step : Double.POSITIVE_INFINITY;
            price = lean == null ? price * factor : price / factor;
            tryPrice(price);
        }
        for (int ties = 0; bound > cutoff && lean != null && rich != null; ties++) {
            Outcome low = lean.outcome;
            Outcome high = rich.outcome;
            double share = Math.max(0, Math.min(1, goal.excess(low) / (goal.excess(low) - goal.excess(high))));
            double tie = (high.value() - low.value()) / (high.joules() - low.joules());
            double reachable = goal.score(low.toward(high, share));
            boolean inside = tie > rich.price && tie < lean.price;
            double enough = Math.max(precision * (bound - cutoff), 8 * Goal.ROUNDING * Math.abs(reachable));
            if (!inside || ties == MAX_TIES || bound - reachable <= enough) {
                return new Mix(low, high, share, inside ? tie : usable(tie, rich.price, lean.price, guess), reachable);
            }
            tryPrice(Math.min(tie * PAST_TIE, (tie + lean.price) / 2));
            if (low.equals(lean.outcome) && high.equals(rich.outcome)) {
                return bound > cutoff ? new Mix(low, high, share, tie, reachable) : null;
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
        Outcome outcome = relaxation.choose(price);
        bound = Math.min(bound, goal.bound(price, outcome));
        // The boundary is widened as the bounds are, so that a choice which only rounding keeps out counts as in.
        if (goal.excess(outcome) < -goal.inward() * Goal.ROUNDING) {
            lean = new Priced(price, outcome);
            relaxation.keep(Side.LEAN);
        } else {
            rich = new Priced(price, outcome);
            relaxation.keep(Side.RICH);
        }
    }
}
