package dtn.policy.simulation;

/** What became of one packet. Carriers do not learn of a delivery, so copies and energy count up to the deadline. */
public interface PacketOutcome {
    boolean delivered();

    /** From birth to the first delivery; infinite without one. */
    double delaySeconds();

    /** The copies that the source handed to a class. */
    int sourceCopies(int relayClass);

    /** The copies that relays handed to other relays. */
    int relayCopies();

    /** All attempts to hand over a copy, and those of the carrier that delivered first. */
    int transmissions();

    /** The source's attempts and signaling. A direct delivery is free. */
    double sourceJoules();

    /** The source's energy, the relays' copies, and the delivery if a relay made it. */
    double networkJoules();
}
