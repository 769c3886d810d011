package dtn.policy.study;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Mobility;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.AlgorithmKind;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.testing.Networks;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** What the figures share: the kinds of class in Table II, the models and the algorithms. */
final class Setting {
    static final List<ModelKind> MODELS = List.of(ModelKind.PAPER, ModelKind.EXACT);
    static final double SLOT_SECONDS = 10;

    /** Pedestrians, bicycles and vehicles, in metres a second. */
    static final double[] SPEEDS = {1.5, 6, 9};

    /** The paper gives no budgets for its sweeps. Ours are these shares of what forwarding to everyone costs. */
    static final double[] BUDGET_SHARES = {0.1, 0.25, 0.5};

    private Setting() {}

    static Algorithm algorithm(String keyword) {
        return AlgorithmKind.valueOf(keyword.toUpperCase(Locale.ROOT).replace('-', '_'))
                .algorithm();
    }

    static Solution solve(String keyword, OptimizationProblem problem) {
        return algorithm(keyword).solve(problem, TimeLimit.NONE);
    }

    static double delivery(Solution solution) {
        return Exponentials.chance(solution.minusLogMiss());
    }

    static OptimizationProblem withBudgetShare(ModelKind kind, Network network, double share, int resolution) {
        DeliveryModel model = DeliveryModel.of(kind, network);
        return new OptimizationProblem(
                model, share * Networks.fullEnergyJoules(model), resolution, OptimizationProblem.DEFAULT_TOLERANCE);
    }

    /** Source and sink carry every radio, so they meet each other as often as the best-connected class meets them. */
    static Network withDirectContacts(ModelKind kind, Network network) {
        double rate = network.classes().stream()
                .mapToDouble(relays -> kind.rates(network, relays).sourcePerSecond())
                .max()
                .orElseThrow();
        return new Network(
                network.deadlineSeconds(),
                network.slotSeconds(),
                network.areaSquareMeters(),
                network.gatewaySpeedMetersPerSecond(),
                rate,
                network.classes());
    }

    static String name(ModelKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Different classes, drawn from the nine pairs of a speed and a technology. */
    static List<RelayClass> drawClasses(SplittableRandom random, int count, int nodes) {
        return random.ints(0, SPEEDS.length * Technology.PRESETS.size())
                .distinct()
                .limit(count)
                .mapToObj(kind -> new RelayClass(
                        "c" + kind,
                        nodes,
                        Technology.PRESETS.get(kind / SPEEDS.length),
                        new Mobility.Speed(SPEEDS[kind % SPEEDS.length]),
                        RelayClass.NO_TIMEOUT))
                .toList();
    }
}
