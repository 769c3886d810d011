package dtn.policy.simulation;

import dtn.policy.network.Network;
import dtn.policy.network.Policy;
import dtn.policy.network.Radios;
import java.util.Arrays;

/** What it costs the source to look for relays. */
final class Signaling {
    private Signaling() {}

    /** Each radio signals until the largest threshold of its classes. */
    static double joules(Network network, Policy policy) {
        Radios radios = new Radios(network);
        double joules = 0;
        for (int radio = 0; radio < radios.count(); radio++) {
            double slots = Arrays.stream(radios.classesOn(radio))
                    .mapToDouble(policy::threshold)
                    .max()
                    .orElse(0);
            joules += radios.technology(radio).signalingJoulesPerSlot() * slots;
        }
        return joules;
    }

    /** The cost of a second for a source that takes any relay. */
    static double joulesPerSecond(Network network) {
        return joules(network, forAllRelays(network, 1)) / network.slotSeconds();
    }

    /** The same threshold for every class that has nodes. */
    static Policy forAllRelays(Network network, double threshold) {
        return Policy.of(network.classes().stream()
                .mapToDouble(relays -> relays.nodes() > 0 ? threshold : 0)
                .toArray());
    }
}
