package dtn.policy.bench;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Mobility;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.testing.Networks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded family of networks and budgets, handed out in turn. */
final class Instances {
    private final List<Instance> instances;
    private int next;

    record Instance(Network network, double budgetJoules) {
        /** Builds the model too, as every request has to. */
        OptimizationProblem problem() {
            return new OptimizationProblem(DeliveryModel.of(ModelKind.EXACT, network), budgetJoules);
        }
    }

    Instances(String family) {
        int count = family.equals("table-2") ? 200 : family.equals("scaling-8000") ? 4 : 16;
        instances = IntStream.range(0, count)
                .mapToObj(seed -> of(family, new SplittableRandom(seed)))
                .toList();
    }

    List<Instance> all() {
        return instances;
    }

    Instance next() {
        next = (next + 1) % instances.size();
        return instances.get(next);
    }

    static Instance of(String family, SplittableRandom random) {
        return switch (family) {
            case "example" -> new Instance(Networks.paperScenario(10), 0.7);
            case "table-2" -> withShare(tableTwo(random), random.nextDouble(0.05, 0.8));
            case "scaling-100" -> withShare(Networks.scaling(random, 100), 0.2);
            case "scaling-800" -> withShare(Networks.scaling(random, 800), 0.2);
            case "scaling-8000" -> withShare(Networks.scaling(random, 8000), 0.2);
            case "scaling-100-slots-x100" -> finerSlots(of("scaling-100", random));
            case "scaling-100-nodes-x100" -> moreNodes(of("scaling-100", random));
            case "costly-100" ->
                withShare(Networks.onRadios(random, 100, Networks.costlyPresets(random)), random.nextDouble(0.05, 0.8));
            case "identical-500" -> {
                Network one = Networks.onRadios(random, 1, Technology.PRESETS);
                yield withShare(
                        one.withClasses(Collections.nCopies(500, one.classes().get(0))), random.nextDouble(0.05, 0.8));
            }
            default -> throw new IllegalArgumentException("No such family: " + family);
        };
    }

    private static Instance withShare(Network network, double shareOfFullEnergy) {
        return new Instance(
                network, shareOfFullEnergy * Networks.fullEnergyJoules(DeliveryModel.of(ModelKind.EXACT, network)));
    }

    private static Network tableTwo(SplittableRandom random) {
        int nodes = (int) oneOf(random, 9, 15, 20);
        List<RelayClass> classes = new ArrayList<>();
        for (int c = 0; c < 3; c++) {
            Technology radio = Technology.PRESETS.get(random.nextInt(3));
            classes.add(new RelayClass(
                    "c" + c, nodes, radio, new Mobility.Speed(oneOf(random, 1.5, 6, 9)), RelayClass.NO_TIMEOUT));
        }
        return Networks.inDisc(oneOf(random, 350, 500, 750, 1000), oneOf(random, 250, 500, 1000, 2500), classes);
    }

    private static double oneOf(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }

    private static Instance finerSlots(Instance base) {
        Network network = base.network;
        return new Instance(
                new Network(
                        network.deadlineSeconds(),
                        network.slotSeconds() / 100,
                        network.areaSquareMeters(),
                        network.gatewaySpeedMetersPerSecond(),
                        0,
                        network.classes()),
                base.budgetJoules);
    }

    private static Instance moreNodes(Instance base) {
        List<RelayClass> classes = base.network.classes().stream()
                .map(c -> new RelayClass(c.name(), 100 * c.nodes(), c.technology(), c.mobility(), c.timeoutSeconds()))
                .toList();
        return new Instance(base.network.withClasses(classes), 100 * base.budgetJoules);
    }
}
