package dtn.policy.service;

import dtn.policy.solver.Algorithm;
import dtn.policy.solver.optimal.FluidAlgorithm;
import dtn.policy.solver.optimal.OptimalAlgorithm;
import java.util.function.Supplier;

/** The algorithms that a caller can ask for. A constant here is all the registration that one needs. */
public enum AlgorithmKind {
    OPTIMAL(OptimalAlgorithm::new, false),
    FLUID(FluidAlgorithm::new, false);

    @SuppressWarnings("ImmutableEnumChecker") // Algorithms keep no state.
    private final Algorithm algorithm;

    private final boolean usesResolution;

    AlgorithmKind(Supplier<Algorithm> algorithm, boolean usesResolution) {
        this.algorithm = algorithm.get();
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
