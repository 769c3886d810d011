package dtn.policy.solver.heuristic;

import dtn.policy.model.ContactRates;
import dtn.policy.model.Deadline;
import dtn.policy.model.DeliveryModel;
import dtn.policy.model.ModelKind;
import dtn.policy.model.RelayClass;
import dtn.policy.model.Technology;
import dtn.policy.solver.Algorithm;
import dtn.policy.solver.Problem;
import dtn.policy.solver.Solution;
import dtn.policy.solver.optimal.OptimalAlgorithm;
import dtn.policy.testing.Networks;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Problems for the heuristics' tests. */
final class Instances {
    private Instances() {}

    static List<Algorithm> algorithms() {
        return Heuristics.all(new OptimalAlgorithm());
    }

    static Algorithm algorithm(String keyword) {
        return algorithms().stream()
                .filter(algorithm -> algorithm.keyword().equals(keyword))
                .findFirst()
                .orElseThrow();
    }

    static Solution solve(String keyword, Problem problem) {
        return algorithm(keyword).solve(problem, Deadline.NONE);
    }

    /** Seeded problems whose budgets run from a sliver of the full cost to a little more than all of it. */
    static List<Problem> random(ModelKind kind, int count, int maxClasses, int maxSlots) {
        SplittableRandom random = new SplittableRandom(31L * maxClasses + maxSlots);
        return Stream.generate(() -> {
                    DeliveryModel model = kind.of(Networks.random(random, random.nextInt(1, maxClasses + 1), maxSlots));
                    double share =
                            random.nextBoolean() ? random.nextDouble(1.05) : Networks.logUniform(random, 1e-3, 1);
                    return problem(model, share * Networks.fullEnergyJoules(model), random.nextInt(1, 4));
                })
                .limit(count)
                .toList();
    }

    static Problem problem(DeliveryModel model, double budgetJoules, int resolution) {
        return new Problem(model, budgetJoules, resolution, Problem.DEFAULT_TOLERANCE);
    }

    /** A class that meets source and sink equally often and keeps its copies. */
    static RelayClass relays(String name, int nodes, Technology radio, double ratePerSecond) {
        return new RelayClass(
                name, nodes, radio, new ContactRates(ratePerSecond, ratePerSecond, 0), RelayClass.NO_TIMEOUT);
    }
}
