package dtn.policy.network;

/** How a class's contacts are described: by a speed, from which a model derives rates, or by the rates themselves. */
public sealed interface Mobility permits Mobility.Speed, ContactRates {

    /** Random-waypoint movement. Needs the network's area and the technology's range. */
    record Speed(double metersPerSecond) implements Mobility {}
}
