package dtn.policy.simulation;

import dtn.policy.model.Network;

/** Plays packets under one scheme, over any source of contacts. It reuses its state and belongs to one thread. */
public final class Router {
    private final Journey journey;
    private final Forwarding forwarding;

    public Router(Scheme scheme, Scenario scenario, Roster roster) {
        Network network = scenario.network();
        journey = new Journey(scenario, roster);
        forwarding = switch (scheme) {
            case THRESHOLD ->
                Flooding.threshold(
                        network,
                        roster,
                        scenario.policy().orElseThrow(),
                        scenario.relaying().maxHops());
            case SPRAY_AND_WAIT -> new Spraying(scenario, roster, false);
            case BINARY_SPRAY_AND_WAIT -> new Spraying(scenario, roster, true);
            case FIRST_CONTACT -> new FirstContact(network);
            case DIRECT -> packet -> packet.sourceAwaitsSink(packet.endSeconds());
            case EPIDEMIC -> Flooding.epidemic(network, roster);
        };
    }

    /**
     * About the most calls of {@link Contacts#firstContact} that one packet takes, from the node counts of the
     * scenario's classes.
     */
    public static double lookupsPerPacket(Scheme scheme, Scenario scenario) {
        if (scheme == Scheme.DIRECT) {
            return 1;
        }
        Network network = scenario.network();
        double relays =
                network.classes().stream().mapToDouble(c -> c.nodes() + 1.0).sum();
        return 1 + 2 * relays + (scenario.relaysMeet(scheme) ? RelayLinks.nodePairs(network, scenario.relaying()) : 0);
    }

    /** The outcome is valid until the next call. */
    public Outcome route(Contacts contacts, Packet packet) {
        journey.begin(contacts, packet);
        forwarding.play(journey);
        return journey;
    }
}
