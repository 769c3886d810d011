package dtn.policy.optimization;

import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.heuristic.Baselines;
import dtn.policy.optimization.heuristic.GreedyAlgorithm;
import dtn.policy.optimization.heuristic.GreedyRule;
import dtn.policy.optimization.heuristic.GridAlgorithm;
import dtn.policy.optimization.threshold.FluidAlgorithm;
import dtn.policy.optimization.threshold.OptimalAlgorithm;
import java.util.Locale;

/** The registry of the algorithms that a caller can ask for. A constant here is all the registration that one needs. */
public enum AlgorithmKind {
    OPTIMAL(new OptimalAlgorithm()),
    GRID(new GridAlgorithm()),
    GREEDY_GAIN(new GreedyAlgorithm(GreedyRule.GAIN)),
    GREEDY_RATIO(new GreedyAlgorithm(GreedyRule.RATIO)),
    GREEDY_BEST(new GreedyAlgorithm(GreedyRule.GAIN, GreedyRule.RATIO)),
    ARRIVAL_RATE(Baselines.ARRIVAL_RATE),
    CLASS_INDEPENDENT(Baselines.CLASS_INDEPENDENT),
    FLUID(new FluidAlgorithm());

    @SuppressWarnings("ImmutableEnumChecker") // Algorithms keep no state.
    private final Algorithm algorithm;

    AlgorithmKind(Algorithm algorithm) {
        this.algorithm = algorithm;
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    /** The same policies, always with the bound that the optimal algorithm proves. It needs a closed form. */
    public Algorithm withBound() {
        return this == OPTIMAL ? algorithm : new WithBound(algorithm, OPTIMAL.algorithm);
    }

    /** The name by which callers ask for it. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The policy comes first and the bound gets the time that is left, since a bound cut short is still a bound. */
    private record WithBound(Algorithm choosing, Algorithm bounding) implements Algorithm {
        @Override
        public double work(OptimizationProblem problem) {
            return choosing.work(problem) + bounding.work(problem);
        }

        @Override
        public Solution solve(OptimizationProblem problem, TimeLimit timeLimit) {
            return choosing.solve(problem, timeLimit).withBoundOf(bounding.solve(problem, timeLimit));
        }
    }
}
