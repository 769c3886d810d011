package dtn.policy.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A two-hop model of one network. Relays are independent, so L = −ln(1−F) is a sum over classes and a model is little
 * more than one {@link ClassCurve} each. An instance may cache tables and belongs to one thread.
 */
public abstract class DeliveryModel implements Scorer {
    private final Network network;
    private final Radios radios;

    DeliveryModel(Network network) {
        this.network = network;
        this.radios = new Radios(network);
    }

    public abstract ClassCurve curve(int classIndex);

    /** The slots for which a radio is charged its signaling cost. */
    public abstract double signalingSlots(int radio, double[] thresholds);

    @Override
    public final Network network() {
        return network;
    }

    public final Radios radios() {
        return radios;
    }

    public final int classCount() {
        return network.classes().size();
    }

    /** λ₀τ, the term of L that direct contacts give for free. */
    public final double directMinusLogMiss() {
        return network.directContactRatePerSecond() * network.deadlineSeconds();
    }

    @Override
    public final double minusLogMiss(double[] thresholds) {
        double sum = directMinusLogMiss();
        for (int c = 0; c < thresholds.length; c++) {
            sum += thresholds[c] == 0 ? 0 : curve(c).minusLogMiss(thresholds[c]);
        }
        return sum;
    }

    /** L counting only deliveries in the first {@code seconds}, at most the deadline. */
    public final double minusLogMissBy(double[] thresholds, double seconds) {
        double sum = network.directContactRatePerSecond() * seconds;
        for (int c = 0; c < thresholds.length; c++) {
            sum += thresholds[c] == 0 ? 0 : curve(c).minusLogMissBy(thresholds[c], seconds);
        }
        return sum;
    }

    @Override
    public final double energyJoules(double[] thresholds) {
        return energy(thresholds, expectedCopies(thresholds)).totalJoules();
    }

    public final double[] expectedCopies(double[] thresholds) {
        double[] copies = new double[thresholds.length];
        for (int c = 0; c < copies.length; c++) {
            copies[c] = thresholds[c] == 0 ? 0 : curve(c).expectedCopies(thresholds[c]);
        }
        return copies;
    }

    /** What it costs to signal up to {@code thresholds} and hand each class that many {@code copies}. */
    public final Energy energy(double[] thresholds, double[] copies) {
        List<Energy.Share> shares = new ArrayList<>(radios.count());
        double allTransmission = 0;
        double allSignaling = 0;
        for (int radio = 0; radio < radios.count(); radio++) {
            Technology technology = radios.technology(radio);
            double transmission = 0;
            for (int c : radios.classesOn(radio)) {
                transmission += technology.transmissionJoules() * copies[c];
            }
            double signaling = technology.signalingJoulesPerSlot() * signalingSlots(radio, thresholds);
            shares.add(new Energy.Share(technology.name(), transmission, signaling));
            allTransmission += transmission;
            allSignaling += signaling;
        }
        return new Energy(allTransmission, allSignaling, shares);
    }

    final double largestThreshold(int radio, double[] thresholds) {
        double largest = 0;
        for (int c : radios.classesOn(radio)) {
            largest = Math.max(largest, thresholds[c]);
        }
        return largest;
    }
}
