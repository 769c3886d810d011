package dtn.policy.service;

import dtn.policy.model.Exponentials;
import dtn.policy.solver.Problem;
import dtn.policy.solver.Solution;
import java.util.List;

/** What a caller should know about a chosen policy. It follows from the job alone, since it is cached with the answer. */
final class PolicyWarnings {
    /** A smaller share of the budget left over is rounding, or the step of a grid. */
    private static final double NOTABLE_SHARE = 0.01;

    private PolicyWarnings() {}

    static List<String> of(PolicyJob job, Solution solution, Assessment assessment) {
        List<String> warnings = NetworkWarnings.of(job.network(), job.model());
        warnings.addAll(job.notes());
        if (!job.algorithm().usesResolution() && job.resolution() != Problem.DEFAULT_RESOLUTION) {
            warnings.add("resolution was ignored: " + job.algorithm().keyword() + " does not work on a grid.");
        }
        double spent = assessment.evaluation().energy().totalJoules();
        if (solution.timedOut()) {
            warnings.add("The time limit stopped the search, so a better policy may exist and this answer is not"
                    + " cached. Raise timeLimitSeconds to search for longer.");
        } else if (spent < (1 - NOTABLE_SHARE) * job.budgetJoules()) {
            warnings.add(unspent(job, solution, spent));
        }
        if (Exponentials.chance(solution.minusLogMiss()) == 1) {
            warnings.add("deliveryProbability rounds to 1. Compare policies by minusLogMiss, or lower the budget.");
        }
        return warnings;
    }

    private static String unspent(PolicyJob job, Solution solution, double spent) {
        String figures = Words.rounded(spent) + " J of " + Words.rounded(job.budgetJoules()) + " J";
        return solution.relativeGap() <= job.tolerance()
                ? "The budget cannot be spent: the policy uses " + figures + ", and the rest would not raise delivery."
                : "The budget is not spent: " + job.algorithm().keyword() + " uses " + figures + ".";
    }
}
