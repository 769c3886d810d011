package dtn.policy.api.policy;

import dtn.policy.api.job.Aim;
import dtn.policy.api.message.Messages;
import dtn.policy.api.network.NetworkWarnings;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.multihop.Estimate;
import dtn.policy.optimization.threshold.BudgetMode;
import java.util.List;
import java.util.Optional;

/** What a caller should know about a chosen policy. It follows from the job alone, since it is cached with the answer. */
final class PolicyWarnings {
    /** A smaller share of the budget left over is rounding, or the step of a grid. */
    private static final double NOTABLE_SHARE = 0.01;

    /** A sampled policy stays about half this many standard errors below its budget on purpose. */
    private static final double NOTABLE_ERRORS = 6;

    private PolicyWarnings() {}

    /** A list that the caller may add to. {@code proven} is whether the policy is known to be the best. */
    static List<String> of(PolicyJob job, Assessment assessment, boolean timedOut, boolean proven) {
        List<String> warnings = NetworkWarnings.of(job.network(), job.model());
        warnings.addAll(job.notes());
        if (!job.algorithm().usesResolution() && job.resolution() != OptimizationProblem.DEFAULT_RESOLUTION) {
            warnings.add("resolution was ignored: " + job.algorithm().keyword() + " does not work on a grid.");
        }
        if (job.relaying().isPresent() && job.tolerance() != OptimizationProblem.DEFAULT_TOLERANCE) {
            warnings.add("tolerance was ignored: with relaying no bound is proven.");
        }
        if (timedOut) {
            warnings.add("The time limit stopped the search, so a better policy may exist and this answer is not"
                    + " cached. Raise timeLimitSeconds to search for longer.");
        } else if (job.aim() instanceof Aim.Budget budget) {
            unspent(job, assessment, budget.joules(), proven).ifPresent(warnings::add);
        }
        if (job.algorithm() == AlgorithmKind.OPTIMAL && !proven && !timedOut) {
            warnings.add(
                    "The search could not narrow the gap to the tolerance, and more time would not help. The bound in optimality still holds.");
        }
        if (assessment.evaluation().deliveryProbability() == 1) {
            warnings.add("deliveryProbability rounds to 1. Compare policies by minusLogMiss, or lower the budget.");
        }
        return warnings;
    }

    private static Optional<String> unspent(PolicyJob job, Assessment assessment, double budgetJoules, boolean proven) {
        double spent = assessment
                .worstCaseJoules()
                .orElse(assessment.evaluation().energy().totalJoules());
        if (spent + normalRemainder(job, assessment) >= (1 - NOTABLE_SHARE) * budgetJoules) {
            return Optional.empty();
        }
        String figures = Messages.rounded(spent) + " J of " + Messages.rounded(budgetJoules) + " J";
        return Optional.of(
                proven
                        ? "The budget cannot be spent: the policy uses " + figures
                                + ", and the rest would not raise delivery."
                        : "The budget is not spent: " + job.algorithm().keyword() + " uses " + figures + ".");
    }

    /** A hard budget buys whole copies, so less than one is usually left. It is worth a word only if none was bought. */
    private static double normalRemainder(PolicyJob job, Assessment assessment) {
        if (job.budgetMode() == BudgetMode.HARD && assessment.worstCaseJoules().orElse(0) > 0) {
            return job.network().classes().stream()
                    .mapToDouble(relays -> relays.technology().transmissionJoules())
                    .max()
                    .orElse(0);
        }
        return NOTABLE_ERRORS
                * assessment.relayed().map(Estimate::energyStandardErrorJoules).orElse(0.0);
    }
}
