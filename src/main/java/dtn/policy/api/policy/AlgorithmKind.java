package dtn.policy.api.policy;

import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.heuristic.Heuristics;
import dtn.policy.optimization.threshold.FluidAlgorithm;
import dtn.policy.optimization.threshold.OptimalAlgorithm;

/** The algorithms that a caller can ask for. A constant here is all the registration that one needs. */
public enum AlgorithmKind {
    OPTIMAL(new OptimalAlgorithm(), false),
    GRID(Heuristics.grid(new OptimalAlgorithm()), true),
    GREEDY_GAIN(Heuristics.greedyGain(new OptimalAlgorithm()), true),
    GREEDY_RATIO(Heuristics.greedyRatio(new OptimalAlgorithm()), true),
    GREEDY_BEST(Heuristics.greedyBest(new OptimalAlgorithm()), true),
    ARRIVAL_RATE(Heuristics.arrivalRate(new OptimalAlgorithm()), false),
    CLASS_INDEPENDENT(Heuristics.classIndependent(new OptimalAlgorithm()), false),
    FLUID(new FluidAlgorithm(), false);

    @SuppressWarnings("ImmutableEnumChecker") // Algorithms keep no state.
    private final Algorithm algorithm;

    private final boolean usesResolution;

    AlgorithmKind(Algorithm algorithm, boolean usesResolution) {
        this.algorithm = algorithm;
        this.usesResolution = usesResolution;
    }

    Algorithm algorithm() {
        return algorithm;
    }

    String keyword() {
        return algorithm.keyword();
    }

    boolean usesResolution() {
        return usesResolution;
    }
}
