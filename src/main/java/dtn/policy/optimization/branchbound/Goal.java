package dtn.policy.optimization.branchbound;

/** What a search maximises, its score, and the one constraint that it must meet. */
public sealed interface Goal {
    /** Every bound is widened by this share of its terms, far more than their rounding error. */
    double ROUNDING = 1e-12;

    /** The least divisor, so that shares stay finite. */
    double TINY = 1e-200;

    double score(ValueAndCost outcome);

    /** How far an outcome lies past the constraint's boundary in the direction of more copies, as a share of it. */
    double excess(CandidateSolution outcome);

    /** The sign of the excess of outcomes that meet the constraint. */
    int inward();

    /** Whether an outcome with this excess meets the constraint. */
    default boolean admits(double excess) {
        return inward() * excess >= 0;
    }

    /**
     * A score that nothing admissible beats, given that {@code best} maximises value − price·joules over a relaxation.
     * The price may be 0 or infinite.
     */
    double bound(double price, ValueAndCost best);

    /** An amount of value − price·joules, in units of score. */
    double inScore(double amount, double price);

    /** The same goal with its boundary moved inward, clear of the allowance for rounding. */
    Goal stricter();

    /** The most value within a budget. */
    record Budget(double joules) implements Goal {
        @Override
        public double score(ValueAndCost outcome) {
            return outcome.value();
        }

        @Override
        public double excess(CandidateSolution outcome) {
            return (outcome.joules() - joules) / Math.max(joules, TINY);
        }

        @Override
        public int inward() {
            return -1;
        }

        @Override
        public double bound(double price, ValueAndCost best) {
            double slack = joules * (1 + ROUNDING) - best.joules();
            if (Double.isInfinite(price)) {
                return slack < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            return best.value() * (1 + ROUNDING) + price * slack;
        }

        @Override
        public double inScore(double amount, double price) {
            return amount;
        }

        @Override
        public Goal stricter() {
            return new Budget(joules * (1 - 4 * ROUNDING));
        }
    }

    /** The least energy that reaches a value. The score is minus the energy. */
    record Target(double value) implements Goal {
        @Override
        public double score(ValueAndCost outcome) {
            return -outcome.joules();
        }

        @Override
        public double excess(CandidateSolution outcome) {
            return (outcome.value() - value) / Math.max(value, TINY);
        }

        @Override
        public int inward() {
            return 1;
        }

        @Override
        public double bound(double price, ValueAndCost best) {
            double slack = best.value() * (1 + ROUNDING) - value;
            if (price == 0) {
                return slack < 0 ? Double.NEGATIVE_INFINITY : 0;
            }
            return Math.min(0, slack / price - best.joules() * (1 - ROUNDING));
        }

        @Override
        public double inScore(double amount, double price) {
            return amount / price;
        }

        @Override
        public Goal stricter() {
            return new Target(value * (1 + 4 * ROUNDING));
        }
    }
}
