package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.Scorer;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Published;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Algorithm 2 under each of some rules. It keeps the best policy, and of equals the first.
 *
 * <p>{@link StridedGreedy} works on any scorer. A closed form is a sum over classes, which lets {@link LazyGreedy} take
 * a step in O(log C) rather than O(C) and score the last, partial step exactly.
 */
public final class GreedyAlgorithm extends Heuristic {
    /** A step evaluates its class once, and costs about twice that again in the heap and the energy sums. */
    private static final int STEP_OVERHEAD = 2;

    /** How often a class's step is priced as the budget runs out, roughly. */
    private static final int TRUNCATIONS_PER_CLASS = 8;

    private final List<GreedyRule> rules;

    public GreedyAlgorithm(GreedyRule... rules) {
        this.rules = List.of(rules);
    }

    @Override
    public boolean usesResolution() {
        return true;
    }

    /** The rule and the strides follow the problem's budget, so that a corrected one retraces known scores. */
    @Override
    DoubleFunction<double[]> byBudget(OptimizationProblem problem, TimeLimit timeLimit) {
        ToDoubleFunction<GreedyRule> score = rule ->
                problem.scorer().minusLogMiss(new StridedGreedy(problem, rule).run(problem.budgetJoules(), timeLimit));
        GreedyRule best = Collections.max(rules, Comparator.comparingDouble(score));
        return joules -> new StridedGreedy(problem, best).run(joules, timeLimit);
    }

    @Override
    Choice choose(OptimizationProblem problem, TimeLimit timeLimit) {
        List<double[]> policies = new ArrayList<>();
        boolean closedForm = problem.scorer() instanceof DeliveryModel;
        List<Published.Guarantee> guarantees = new ArrayList<>();
        for (GreedyRule rule : rules) {
            if (!closedForm) {
                policies.add(new StridedGreedy(problem, rule).run(problem.budgetJoules(), timeLimit));
                continue;
            }
            LazyGreedy construction = new LazyGreedy(problem, rule);
            policies.add(construction.run(timeLimit));
            if (timeLimit.passed()) {
                break;
            }
            if (rule == GreedyRule.GAIN) {
                guarantees.addAll(Guarantees.ofGreedyGain(problem, construction.wholeSteps()));
            }
        }
        if (closedForm && rules.size() == GreedyRule.values().length) {
            guarantees.addAll(Guarantees.ofGreedyBest(problem));
        }
        return new Choice(
                Policy.of(Collections.max(policies, Comparator.comparingDouble(problem.scorer()::minusLogMiss))),
                guarantees.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Published(OptionalDouble.empty(), List.copyOf(guarantees))));
    }

    /** No class takes more steps than the whole budget would buy it. */
    @Override
    double choosingWork(OptimizationProblem problem) {
        Scorer scorer = problem.scorer();
        if (!(scorer instanceof DeliveryModel model)) {
            double steps = scorer.classCount() * Math.ceil(scorer.maxThreshold() * problem.resolution());
            return rules.size() * steps * 2 * scorer.classCount() * scorer.work(scorer.forwardingThroughout(), 0);
        }
        IncrementalEnergy empty = new IncrementalEnergy(model);
        double work = 0;
        for (int c = 0; c < model.classCount(); c++) {
            double evaluation = model.curve(c).evaluationWork();
            double steps =
                    Math.ceil(empty.costCurve(c).largestAffordable(problem.budgetJoules()) * problem.resolution());
            work += steps * (evaluation + STEP_OVERHEAD)
                    + TRUNCATIONS_PER_CLASS * (BudgetSearch.TYPICAL_EVALUATIONS + 2 * evaluation);
        }
        return rules.size() * work;
    }
}
