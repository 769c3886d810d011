package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Published;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Algorithm 2 under each of some rules. It keeps the best policy, and of equals the first. */
final class GreedyAlgorithm extends Heuristic {
    /** A step evaluates its class once, and costs about twice that again in the heap and the ledger. */
    private static final int STEP_OVERHEAD = 2;

    /** How often a class's step is priced as the budget runs out, roughly. */
    private static final int CUTS_PER_CLASS = 8;

    private final List<GreedyRule> rules;

    GreedyAlgorithm(String keyword, List<GreedyRule> rules, Algorithm bounding) {
        super(keyword, bounding);
        this.rules = rules;
    }

    @Override
    Choice choose(OptimizationProblem problem, TimeLimit timeLimit) {
        List<double[]> policies = new ArrayList<>();
        List<Published.Guarantee> guarantees = new ArrayList<>();
        for (GreedyRule rule : rules) {
            GreedyConstruction construction = new GreedyConstruction(problem, rule);
            policies.add(construction.run(timeLimit));
            if (timeLimit.passed()) {
                break;
            }
            if (rule == GreedyRule.GAIN) {
                guarantees.addAll(Guarantees.ofGreedyGain(problem, construction.wholeSteps()));
            }
        }
        if (rules.size() == GreedyRule.values().length) {
            guarantees.addAll(Guarantees.ofGreedyBest(problem));
        }
        return new Choice(
                Policy.of(Collections.max(policies, Comparator.comparingDouble(problem.model()::minusLogMiss))),
                guarantees.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Published(OptionalDouble.empty(), List.copyOf(guarantees))));
    }

    /** No class takes more steps than the whole budget would buy it. */
    @Override
    double choosingWork(OptimizationProblem problem) {
        DeliveryModel model = problem.model();
        Ledger empty = new Ledger(model);
        double work = 0;
        for (int c = 0; c < model.classCount(); c++) {
            double evaluation = model.curve(c).evaluationWork();
            double steps = Math.ceil(empty.priceOf(c).reach(problem.budgetJoules()) * problem.resolution());
            work += steps * (evaluation + STEP_OVERHEAD)
                    + CUTS_PER_CLASS * (BudgetSearch.TYPICAL_EVALUATIONS + 2 * evaluation);
        }
        return rules.size() * work;
    }
}
