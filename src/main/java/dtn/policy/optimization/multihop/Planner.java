package dtn.policy.optimization.multihop;

import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.heuristic.Baselines;
import dtn.policy.optimization.heuristic.BudgetSearch;
import dtn.policy.optimization.multihop.MonteCarlo.Sample;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Chooses thresholds on cheap scores, and makes the budget hold on accurate ones.
 *
 * <p>A small sample misjudges energy by about a percent. So the chosen policy is scored on a second, large sample, and the
 * search is run again towards a budget corrected by that error and lowered by a margin of three standard errors. The
 * result is scored on a third sample, which is the one reported. In the rare case that it is over budget there, the margin
 * grows and the last step is repeated.
 */
final class Planner {
    private static final double MARGIN_IN_STANDARD_ERRORS = 3;

    /** The search's error changes a little along with the policy. This share of a correction allows for that. */
    private static final double MARGIN_IN_CORRECTIONS = 0.05;

    /** Past this many of the search's standard errors below the budget, there is nothing to correct. */
    private static final double FAR_BELOW = 6;

    /** A margin this many times the first is the whole budget, so the only policy left is to send nothing. */
    private static final double MAX_CAUTION = 1 << 14;

    private static final double SAMPLED_TOLERANCE = 1e-4;

    private final Groups groups;
    private final SearchPlan plan;
    private final SearchScorer scorer;
    private final double budgetJoules;
    private final int resolution;
    private final double tolerance;
    private final TimeLimit timeLimit;

    Planner(Groups groups, double budgetJoules, int resolution, TimeLimit timeLimit) {
        this.groups = groups;
        this.budgetJoules = budgetJoules;
        this.resolution = resolution;
        this.timeLimit = timeLimit;
        plan = new SearchPlan(groups);
        scorer = new SearchScorer(groups, plan, budgetJoules, timeLimit);
        tolerance = plan.exact() ? BudgetSearch.EXACT : SAMPLED_TOLERANCE;
    }

    Estimate solve(Strategy strategy) {
        try {
            DoubleFunction<double[]> search = search(strategy);
            Estimate found = scorer.estimate(search.apply(budgetJoules));
            return plan.exact() ? found : confirm(search, found);
        } catch (OutOfTime e) {
            return lastResort(strategy);
        }
    }

    /** From a budget to thresholds. */
    private DoubleFunction<double[]> search(Strategy strategy) {
        return switch (strategy) {
            case GREEDY_GAIN -> greedy(false);
            case GREEDY_RATIO -> greedy(true);
            case GREEDY_BEST -> {
                double byGain = scorer.minusLogMiss(greedy(false).apply(budgetJoules));
                yield greedy(scorer.minusLogMiss(greedy(true).apply(budgetJoules)) > byGain);
            }
            case ARRIVAL_RATE -> joules -> Baselines.arrivalRate(scorer, joules, tolerance, TimeLimit.NONE);
            case CLASS_INDEPENDENT -> joules -> Baselines.classIndependent(scorer, joules, tolerance, TimeLimit.NONE);
        };
    }

    /** Strides follow the requested budget, so that a corrected one retraces scores that are already known. */
    private DoubleFunction<double[]> greedy(boolean perJoule) {
        double longest = Math.ceil(scorer.maxThreshold() * resolution / SearchPlan.STRIDES_PER_DEADLINE);
        Greedy.Settings settings = new Greedy.Settings(
                perJoule,
                resolution,
                budgetJoules / SearchPlan.STRIDES_PER_BUDGET,
                plan.singleSteps(resolution) ? 1 : Math.max(1, longest),
                tolerance);
        return joules -> new Greedy(groups, scorer, settings).thresholds(joules);
    }

    private Estimate confirm(DoubleFunction<double[]> search, Estimate found) {
        Estimate chosen = found;
        if (found.sourceJoules() + FAR_BELOW * found.energyStandardErrorJoules()
                >= (1 - 2 * tolerance) * budgetJoules) {
            chosen = corrected(search, found, score(found.policy(), Sample.CALIBRATION), 1);
        }
        for (double caution = 1; caution <= MAX_CAUTION; caution *= 2) {
            Estimate scored = score(chosen.policy(), Sample.SCORE);
            if (scored.sourceJoules() <= budgetJoules) {
                return scored;
            }
            chosen = corrected(search, chosen, scored, caution);
        }
        return score(Policy.of(new double[groups.model.classCount()]), Sample.SCORE);
    }

    private Estimate corrected(DoubleFunction<double[]> search, Estimate rough, Estimate accurate, double caution) {
        double left = budgetJoules - accurate.sourceJoules();
        double margin = MARGIN_IN_STANDARD_ERRORS * accurate.energyStandardErrorJoules()
                + MARGIN_IN_CORRECTIONS * Math.abs(left)
                + tolerance * budgetJoules;
        return scorer.estimate(search.apply(Math.max(0, rough.sourceJoules() + left - caution * margin)));
    }

    private Estimate score(Policy policy, Sample sample) {
        return groups.score(policy, GroupModel.NO_CURVE, sample, timeLimit);
    }

    /**
     * The better of the search's best policy so far and the two-hop one. Relays only take work off the source, so the
     * two-hop policy keeps its budget, and its two-hop copies bound the sampled ones.
     */
    private Estimate lastResort(Strategy strategy) {
        Policy policy = TwoHops.inAHurry(groups.model, strategy, budgetJoules, resolution);
        double[] mostCopies = groups.model.expectedCopies(policy.thresholds());
        List<GroupScore> scores = groups.scoreRoughly(policy, GroupModel.NO_CURVE);
        for (int g = 0; g < scores.size(); g++) {
            double[] copies = scores.get(g).sourceCopies;
            for (int m = 0; m < copies.length; m++) {
                copies[m] = Math.min(
                        copies[m], mostCopies[groups.all.get(g).members.get(m).classIndex()]);
            }
        }
        Estimate twoHop = groups.combine(policy, scores, GroupModel.NO_CURVE);
        return scorer.bestSoFar()
                .filter(best -> best.deliveryProbability() > twoHop.deliveryProbability())
                .orElse(twoHop)
                .cutShort();
    }
}
