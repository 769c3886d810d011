package dtn.policy.learning.rule;

import dtn.policy.network.Energy;
import dtn.policy.network.Network;
import dtn.policy.network.Radios;
import dtn.policy.network.Technology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Sums up what a rule does with probe packets. A packet is added once for each starting value, weighted by share. */
public final class ProbeOutcomes {
    private final Network network;
    private final Radios radios;
    private final double[] delivered;
    private final double[] copies;
    private final double[] attempts;
    private final double[] signalingJoules;
    private double delaySeconds;
    private double deliveryAttempts;
    private double deliveryJoules;
    private double maxJoules;

    ProbeOutcomes(Network network, int packets) {
        this.network = network;
        radios = new Radios(network);
        delivered = new double[packets];
        copies = new double[network.classes().size()];
        attempts = new double[copies.length];
        signalingJoules = new double[radios.count()];
    }

    void addAttempt(int relayClass, boolean succeeded, double share) {
        attempts[relayClass] += share;
        copies[relayClass] += succeeded ? share : 0;
    }

    void addSignaling(int radio, double joules, double share) {
        signalingJoules[radio] += share * joules;
    }

    /** {@code transfers} and {@code joules} are what the last hop took. */
    void addDelivery(int packet, double ageSeconds, int transfers, double joules, double share) {
        delivered[packet] += share;
        delaySeconds += share * ageSeconds;
        deliveryAttempts += share * transfers;
        deliveryJoules += share * joules;
    }

    void noteCost(double packetJoules) {
        maxJoules = Math.max(maxJoules, packetJoules);
    }

    /** Per packet, the chance that it arrives. The array is shared: do not change it. */
    double[] delivered() {
        return delivered;
    }

    public ProbeScore score() {
        return new ProbeScore(Math.min(1, mean(sum(delivered))), energy().totalJoules());
    }

    public Energy energy() {
        List<Energy.Share> shares = new ArrayList<>();
        double transmission = 0;
        for (int radio = 0; radio < radios.count(); radio++) {
            Technology technology = radios.technology(radio);
            double joules = 0;
            for (int c : radios.classesOn(radio)) {
                joules += technology.transmissionJoules() * mean(attempts[c]);
            }
            transmission += joules;
            shares.add(new Energy.Share(technology.name(), joules, mean(signalingJoules[radio])));
        }
        return new Energy(transmission, mean(sum(signalingJoules)), shares);
    }

    /** Over delivered packets, and empty if there were none. */
    public OptionalDouble meanDelaySeconds() {
        double arrived = sum(delivered);
        return arrived > 0 ? OptionalDouble.of(delaySeconds / arrived) : OptionalDouble.empty();
    }

    public double meanTransmissions() {
        return mean(sum(attempts) + deliveryAttempts);
    }

    /** Per class of the network. */
    public List<Double> meanCopies() {
        return IntStream.range(0, network.classes().size())
                .mapToObj(c -> mean(copies[c]))
                .toList();
    }

    public double networkJoules() {
        return energy().totalJoules() + mean(deliveryJoules);
    }

    public double maxSourceJoules() {
        return maxJoules;
    }

    private static double sum(double[] terms) {
        return Arrays.stream(terms).sum();
    }

    private double mean(double sum) {
        return sum / delivered.length;
    }
}
