package dtn.policy.forwarding;

/** What a node pays its transmissions from. */
public interface EnergyAccount {
    /** Pays for anything. */
    EnergyAccount UNLIMITED = (copy, to, nowMicros) -> true;

    /** Pays for one attempt to send a copy, or returns false and changes nothing. */
    boolean pay(Copy copy, Neighbour to, long nowMicros);

    /** What a packet's value is multiplied by now, under a group's {@link Fleet.Group#batteryExponent}. */
    default double valueScale(double batteryExponent, long nowMicros) {
        return 1;
    }
}
