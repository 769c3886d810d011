package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.AlgorithmKind;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.testing.Networks;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Problems for the heuristics' tests. */
final class Instances {
    private Instances() {}

    static List<AlgorithmKind> heuristics() {
        return Stream.of(AlgorithmKind.values())
                .filter(kind -> kind.algorithm() instanceof Heuristic)
                .toList();
    }

    static Algorithm algorithm(String keyword) {
        return heuristics().stream()
                .filter(kind -> kind.keyword().equals(keyword))
                .findFirst()
                .orElseThrow()
                .withBound();
    }

    static Solution solve(String keyword, OptimizationProblem problem) {
        return algorithm(keyword).solve(problem, TimeLimit.NONE);
    }

    /** Seeded problems whose budgets run from a sliver of the full cost to a little more than all of it. */
    static List<OptimizationProblem> random(ModelKind kind, int count, int maxClasses, int maxSlots) {
        SplittableRandom random = new SplittableRandom(31L * maxClasses + maxSlots);
        return Stream.generate(() -> {
                    DeliveryModel model = DeliveryModel.of(
                            kind, Networks.random(random, random.nextInt(1, maxClasses + 1), maxSlots));
                    double share =
                            random.nextBoolean() ? random.nextDouble(1.05) : Networks.logUniform(random, 1e-3, 1);
                    return problem(model, share * Networks.fullEnergyJoules(model), random.nextInt(1, 4));
                })
                .limit(count)
                .toList();
    }

    static OptimizationProblem problem(DeliveryModel model, double budgetJoules, int resolution) {
        return new OptimizationProblem(model, budgetJoules, resolution, OptimizationProblem.DEFAULT_TOLERANCE);
    }

    /** A class that meets source and sink equally often and keeps its copies. */
    static RelayClass relays(String name, int nodes, Technology radio, double ratePerSecond) {
        return new RelayClass(
                name, nodes, radio, new ContactRates(ratePerSecond, ratePerSecond, 0), RelayClass.NO_TIMEOUT);
    }
}
