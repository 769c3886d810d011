package dtn.policy.optimization.heuristic;

import dtn.policy.optimization.Algorithm;
import java.util.List;

/** The algorithms of this package. Each reports the upper bound that {@code bounding} proves. */
public final class Heuristics {
    private Heuristics() {}

    public static Algorithm grid(Algorithm bounding) {
        return new GridAlgorithm(bounding);
    }

    public static Algorithm greedyGain(Algorithm bounding) {
        return new GreedyAlgorithm("greedy-gain", List.of(GreedyRule.GAIN), bounding);
    }

    public static Algorithm greedyRatio(Algorithm bounding) {
        return new GreedyAlgorithm("greedy-ratio", List.of(GreedyRule.RATIO), bounding);
    }

    public static Algorithm greedyBest(Algorithm bounding) {
        return new GreedyAlgorithm("greedy-best", List.of(GreedyRule.GAIN, GreedyRule.RATIO), bounding);
    }

    public static Algorithm arrivalRate(Algorithm bounding) {
        return new BaselineAlgorithm("arrival-rate", Baselines::arrivalRate, bounding);
    }

    public static Algorithm classIndependent(Algorithm bounding) {
        return new BaselineAlgorithm("class-independent", Baselines::classIndependent, bounding);
    }

    public static List<Algorithm> all(Algorithm bounding) {
        return List.of(
                grid(bounding),
                greedyGain(bounding),
                greedyRatio(bounding),
                greedyBest(bounding),
                arrivalRate(bounding),
                classIndependent(bounding));
    }
}
