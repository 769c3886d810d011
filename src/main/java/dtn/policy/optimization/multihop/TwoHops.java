package dtn.policy.optimization.multihop;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.evaluation.twohop.Evaluator;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.heuristic.Baselines;
import dtn.policy.optimization.heuristic.BudgetSearch;
import dtn.policy.optimization.heuristic.Heuristics;
import java.util.Arrays;
import java.util.Collections;

/** Where relays pass nothing on, the two-hop closed forms and algorithms give the answer. */
final class TwoHops {
    private static final double HURRY_WORK = 1e5;

    private TwoHops() {}

    static Estimate evaluate(DeliveryModel model, Policy policy, double[] curveSeconds) {
        return new Estimate(
                policy,
                Evaluator.evaluate(model, policy),
                Method.MARKOV_CHAIN,
                0,
                0,
                Collections.nCopies(model.classCount(), 0.0),
                Arrays.stream(curveSeconds)
                        .mapToObj(seconds -> Evaluator.deliveryProbabilityBy(model, policy, seconds))
                        .toList(),
                false);
    }

    static double evaluationWork(DeliveryModel model, int curvePoints) {
        double work = 0;
        for (int c = 0; c < model.classCount(); c++) {
            work += model.curve(c).tableWork()
                    + (1 + curvePoints) * model.curve(c).evaluationWork();
        }
        return work;
    }

    static Algorithm algorithm(Strategy strategy) {
        return Heuristics.all(new NoBound()).stream()
                .filter(algorithm -> algorithm.keyword().equals(strategy.keyword()))
                .findFirst()
                .orElseThrow();
    }

    static OptimizationProblem problem(DeliveryModel model, double budgetJoules, int resolution) {
        return new OptimizationProblem(model, budgetJoules, resolution, OptimizationProblem.DEFAULT_TOLERANCE);
    }

    /** The strategy's policy if a few milliseconds find it, and otherwise a baseline's, which never scores delivery. */
    static Policy inAHurry(DeliveryModel model, Strategy strategy, double budgetJoules, int resolution) {
        Algorithm algorithm = algorithm(strategy);
        OptimizationProblem problem = problem(model, budgetJoules, resolution);
        if (algorithm.work(problem) <= HURRY_WORK) {
            return algorithm.solve(problem, TimeLimit.NONE).policy();
        }
        return Policy.of(
                strategy == Strategy.CLASS_INDEPENDENT
                        ? Baselines.classIndependent(model, budgetJoules, BudgetSearch.EXACT, TimeLimit.NONE)
                        : Baselines.arrivalRate(model, budgetJoules, BudgetSearch.EXACT, TimeLimit.NONE));
    }

    /** Answers with relaying carry no upper bound, so none is worked out. */
    private static final class NoBound implements Algorithm {
        @Override
        public String keyword() {
            return "none";
        }

        @Override
        public double work(OptimizationProblem problem) {
            return 0;
        }

        @Override
        public Solution solve(OptimizationProblem problem, TimeLimit timeLimit) {
            Policy nothing = Policy.of(new double[problem.model().classCount()]);
            return new Solution(nothing, problem.model().directMinusLogMiss(), Double.POSITIVE_INFINITY, false);
        }
    }
}
