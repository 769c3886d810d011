package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.SampledScorer.Surrogate;
import dtn.policy.evaluation.Scorer;
import dtn.policy.numerics.TimeLimit;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.exception.MathIllegalStateException;

/**
 * Finds how far a threshold can rise before its cost passes a budget: the paper's r_c, by Brent's method.
 *
 * <p>The answer is not the root finder's. It is the furthest point whose cost was seen to fit, so it keeps the budget
 * to the last bit even where the cost is noisy, jumps, or the search is cut short.
 */
public final class BudgetSearch {
    /** The relative tolerance for costs that are exact but for rounding. */
    public static final double EXACT = 1e-13;

    /** The same for costs that are sampled. */
    private static final double SAMPLED = 1e-4;

    /** What a search usually takes, for work estimates. */
    static final int TYPICAL_EVALUATIONS = 10;

    private static final int MAX_EVALUATIONS = 400;
    private static final int INTERPOLATION_ORDER = 5;
    private static final double MAX_EXCESS = 1e100;

    private final DoubleUnaryOperator joules;
    private final double budgetJoules;
    private final double tolerance;
    private final TimeLimit timeLimit;
    private double furthest;

    private BudgetSearch(
            DoubleUnaryOperator joules, double start, double budgetJoules, double tolerance, TimeLimit timeLimit) {
        this.joules = joules;
        this.budgetJoules = budgetJoules;
        this.tolerance = tolerance;
        this.timeLimit = timeLimit;
        furthest = start;
    }

    /**
     * The largest point of [low, high] whose cost fits the budget, or {@code low} if none does.
     *
     * @param tolerance the search ends once this share of the budget, or of the point, is all that is left open
     */
    public static double furthest(
            DoubleUnaryOperator joules,
            double low,
            double high,
            double budgetJoules,
            double tolerance,
            TimeLimit timeLimit) {
        return new BudgetSearch(joules, low, budgetJoules, tolerance, timeLimit).between(low, high);
    }

    /** The same for a cost that is cheap and exact. */
    static double furthest(DoubleUnaryOperator joules, double low, double high, double budgetJoules) {
        return furthest(joules, low, high, budgetJoules, EXACT, TimeLimit.NONE);
    }

    static double toleranceFor(Scorer scorer) {
        return scorer instanceof Surrogate surrogate && !surrogate.exact() ? SAMPLED : EXACT;
    }

    private double between(double low, double high) {
        double atHigh = excess(high);
        double atLow = atHigh > 0 && Math.nextUp(low) < high ? excess(low) : 0;
        if (atLow >= 0) {
            return furthest;
        }
        double secant = low + (high - low) * (atLow / (atLow - atHigh));
        double start = Math.max(Math.nextUp(low), Math.min(Math.nextDown(high), secant));
        try {
            new BracketingNthOrderBrentSolver(tolerance, Double.MIN_NORMAL, 0, INTERPOLATION_ORDER)
                    .solve(
                            MAX_EVALUATIONS,
                            x -> x == low ? atLow : x == high ? atHigh : excess(x),
                            low,
                            high,
                            start,
                            AllowedSolution.BELOW_SIDE);
            return furthest;
        } catch (MathIllegalStateException outOfEvaluations) {
            return furthest;
        }
    }

    /**
     * Cost minus budget, as a share of the budget so that the root finder's products stay in range. It is 0, which
     * stops the root finder, when close enough or out of time.
     */
    private double excess(double point) {
        if (timeLimit.passed()) {
            return 0;
        }
        double excess = joules.applyAsDouble(point) - budgetJoules;
        if (excess > 0) {
            return Math.min(MAX_EXCESS, excess / Math.max(budgetJoules, Double.MIN_VALUE));
        }
        furthest = Math.max(furthest, point);
        return excess >= -tolerance * budgetJoules ? 0 : excess / budgetJoules;
    }
}
