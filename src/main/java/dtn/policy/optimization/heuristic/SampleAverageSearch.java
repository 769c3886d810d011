package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.Estimate;
import dtn.policy.evaluation.SampledScorer;
import dtn.policy.evaluation.SampledScorer.Surrogate;
import dtn.policy.network.Policy;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * Runs a heuristic on a sampled scorer, by sample average approximation: thresholds are chosen on one small, fixed
 * sample, and the budget is made to hold on independent large ones. Call {@link #solve} once.
 *
 * <p>A small sample misjudges energy by about a percent. So the chosen policy is scored on a second sample, and the
 * search is run again towards a budget corrected by that error and lowered by a margin of three standard errors. The
 * result is scored on a third sample, which is the one reported. In the rare case that it is over budget there, the
 * margin doubles and the last step is repeated.
 */
final class SampleAverageSearch {
    private static final double MARGIN_IN_STANDARD_ERRORS = 3;

    /** The search's error changes a little along with the policy. This share of a correction allows for that. */
    private static final double MARGIN_IN_CORRECTIONS = 0.05;

    /** Past this many of the search's standard errors below the budget, there is nothing to correct. */
    private static final double FAR_BELOW = 6;

    /** A margin this many times the first is the whole budget, so the only policy left is to send nothing. */
    private static final double MAX_MARGINS = 1 << 14;

    /** What may still be spent on a policy once the time is up: a few milliseconds. */
    private static final double FALLBACK_WORK = 1e5;

    private final Heuristic heuristic;
    private final OptimizationProblem problem;
    private final SampledScorer scorer;
    private final Surrogate surrogate;
    private final double budgetJoules;
    private final double tolerance;
    private final TimeLimit timeLimit;

    SampleAverageSearch(Heuristic heuristic, OptimizationProblem problem, SampledScorer scorer, TimeLimit timeLimit) {
        this.heuristic = heuristic;
        this.problem = problem;
        this.scorer = scorer;
        this.timeLimit = timeLimit;
        budgetJoules = problem.budgetJoules();
        surrogate = scorer.surrogate(budgetJoules, timeLimit);
        tolerance = BudgetSearch.toleranceFor(surrogate);
    }

    Solution solve() {
        Estimate best = search();
        return new Solution(
                best.policy(),
                best.evaluation().minusLogMiss(),
                OptionalDouble.empty(),
                best.timedOut(),
                Optional.empty(),
                Optional.of(best));
    }

    private Estimate search() {
        try {
            // The surrogate watches the clock.
            DoubleFunction<double[]> thresholds = heuristic.byBudget(problem.withScorer(surrogate), TimeLimit.NONE);
            DoubleFunction<Estimate> search =
                    joules -> surrogate.estimate(Policy.of(thresholds.apply(joules)), timeLimit);
            Estimate found = search.apply(budgetJoules);
            return surrogate.exact() ? found : confirm(search, found);
        } catch (OutOfTimeException e) {
            return fallback();
        }
    }

    private Estimate confirm(DoubleFunction<Estimate> search, Estimate found) {
        Estimate chosen = found;
        if (found.sourceJoules() + FAR_BELOW * found.energyStandardErrorJoules()
                >= (1 - 2 * tolerance) * budgetJoules) {
            chosen = search.apply(correctedBudget(found, scorer.calibrate(found.policy(), timeLimit), 1));
        }
        for (double margins = 1; margins <= MAX_MARGINS; margins *= 2) {
            Estimate scored = scorer.confirm(chosen.policy(), timeLimit);
            if (scored.sourceJoules() <= budgetJoules) {
                return scored;
            }
            chosen = search.apply(correctedBudget(chosen, scored, margins));
        }
        return scorer.confirm(Policy.of(new double[scorer.classCount()]), timeLimit);
    }

    private double correctedBudget(Estimate rough, Estimate accurate, double margins) {
        double left = budgetJoules - accurate.sourceJoules();
        double margin = MARGIN_IN_STANDARD_ERRORS * accurate.energyStandardErrorJoules()
                + MARGIN_IN_CORRECTIONS * Math.abs(left)
                + tolerance * budgetJoules;
        return Math.max(0, rough.sourceJoules() + left - margins * margin);
    }

    /** The better of the search's best policy so far and one chosen on the conservative scorer. */
    private Estimate fallback() {
        OptimizationProblem conservative = problem.withScorer(scorer.conservative());
        boolean quick = heuristic instanceof Baselines || heuristic.work(conservative) <= FALLBACK_WORK;
        Algorithm algorithm = quick ? heuristic : Baselines.ARRIVAL_RATE;
        Estimate safe =
                scorer.roughly(algorithm.solve(conservative, TimeLimit.NONE).policy());
        return surrogate
                .bestSoFar()
                .filter(best -> best.deliveryProbability() > safe.deliveryProbability())
                .orElse(safe)
                .cutShort();
    }
}
