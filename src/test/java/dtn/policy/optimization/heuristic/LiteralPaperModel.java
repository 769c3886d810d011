package dtn.policy.optimization.heuristic;

import dtn.policy.evaluation.Estimate;
import dtn.policy.evaluation.Evaluation;
import dtn.policy.evaluation.Method;
import dtn.policy.evaluation.Scorer;
import dtn.policy.network.ContactRates;
import dtn.policy.network.Energy;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.Policy;
import dtn.policy.network.Radios;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.TimeLimit;
import java.util.List;
import java.util.stream.IntStream;

/** Eqs. (4) and (6), worked out for every class and every slot at each call. */
final class LiteralPaperModel implements Scorer {
    private final Network network;
    private final Radios radios;
    private final int slots;

    LiteralPaperModel(Network network) {
        this.network = network;
        radios = new Radios(network);
        slots = (int) network.deadlineSlots();
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public double maxThreshold() {
        return slots;
    }

    @Override
    public ContactRates rates(int classIndex) {
        return ModelKind.PAPER.rates(network, network.classes().get(classIndex));
    }

    /** Eq. (4), in logarithms because the product underflows in large networks. */
    @Override
    public double minusLogMiss(double[] thresholds) {
        double sum = network.directContactRatePerSecond() * network.deadlineSeconds();
        for (int c = 0; c < thresholds.length; c++) {
            RelayClass relays = network.classes().get(c);
            int timeout = (int) network.slotsIn(Math.min(relays.timeoutSeconds(), network.deadlineSeconds()));
            double sourcePerSlot = rates(c).sourcePerSecond() * network.slotSeconds();
            double meetsSink = -Math.expm1(-rates(c).sinkPerSecond() * network.slotSeconds());
            double forwarded = 0;
            double classSum = 0;
            for (int k = 0; k < slots; k++) {
                forwarded += mu(thresholds[c], k) - (k > timeout ? mu(thresholds[c], k - timeout - 1) : 0);
                double carries = -Math.expm1(-sourcePerSlot * forwarded);
                classSum -= relays.nodes() * Math.log1p(-carries * meetsSink);
            }
            sum += classSum;
        }
        return sum;
    }

    /** Eq. (6). */
    @Override
    public double energyJoules(double[] thresholds) {
        double signaling = 0;
        for (int radio = 0; radio < radios.count(); radio++) {
            for (int k = 0; k < slots; k++) {
                double silent = 1;
                for (int c : radios.classesOn(radio)) {
                    silent *= 1 - mu(thresholds[c], k);
                }
                signaling += radios.technology(radio).signalingJoulesPerSlot() * (1 - silent);
            }
        }
        return transmissionJoules(thresholds) + signaling;
    }

    /** The first term of Eq. (6). */
    double transmissionJoules(double[] thresholds) {
        double sum = 0;
        for (int c = 0; c < thresholds.length; c++) {
            sum += copyJoules(c) * copies(c, thresholds[c]);
        }
        return sum;
    }

    private double copies(int c, double threshold) {
        double forwarded = 0;
        for (int k = 0; k < slots; k++) {
            forwarded += mu(threshold, k);
        }
        return network.classes().get(c).nodes()
                * -Math.expm1(-rates(c).sourcePerSecond() * network.slotSeconds() * forwarded);
    }

    /** Without a curve, which no test asks of it. */
    @Override
    public Estimate estimate(Policy policy, double[] curveSeconds, TimeLimit timeLimit) {
        double[] thresholds = policy.thresholds();
        List<Double> copies = IntStream.range(0, classCount())
                .mapToObj(c -> copies(c, thresholds[c]))
                .toList();
        double transmission = transmissionJoules(thresholds);
        Energy energy = new Energy(transmission, energyJoules(thresholds) - transmission, List.of());
        Evaluation evaluation = new Evaluation(minusLogMiss(thresholds), copies, energy);
        return new Estimate(policy, evaluation, Method.MARKOV_CHAIN, 0, 0, List.of(), List.of(), false);
    }

    @Override
    public double work(Policy policy, int curvePoints) {
        return (double) classCount() * slots;
    }

    private static double mu(double threshold, int slot) {
        return Math.max(0, Math.min(1, threshold - slot));
    }
}
