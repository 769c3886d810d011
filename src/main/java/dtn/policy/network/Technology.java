package dtn.policy.network;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A radio. Classes that use the same one share its signaling cost.
 *
 * @param transmissionJoules ρ, the cost of handing over one copy
 * @param signalingJoulesPerSlot β, the cost of looking for relays during one slot
 * @param rangeMeters R, needed only by classes whose rates come from geometry
 * @param transferSeconds the contact time that one packet needs, 0 if any contact will do
 */
public record Technology(
        String name,
        double transmissionJoules,
        double signalingJoulesPerSlot,
        OptionalDouble rangeMeters,
        double transferSeconds) {

    public static final Technology ZIGBEE = new Technology("zigbee", 0.1989, 0.7204e-5, OptionalDouble.of(15));
    public static final Technology BLUETOOTH = new Technology("bluetooth", 0.1278, 0.1136e-5, OptionalDouble.of(50));
    public static final Technology WIFI_DIRECT =
            new Technology("wifi-direct", 0.0642, 0.0392e-5, OptionalDouble.of(100));

    public static final double PRESET_PACKET_BYTES = 5000;

    /** Table II of the paper: costs for a 5 kB packet and slots of 10 s. */
    public static final List<Technology> PRESETS = List.of(ZIGBEE, BLUETOOTH, WIFI_DIRECT);

    /** A radio whose transfers take no time. */
    public Technology(
            String name, double transmissionJoules, double signalingJoulesPerSlot, OptionalDouble rangeMeters) {
        this(name, transmissionJoules, signalingJoulesPerSlot, rangeMeters, 0);
    }

    /** A preset for packets of another size. */
    public Technology scaledTo(double packetBytes) {
        return new Technology(
                name, transmissionJoules * (packetBytes / PRESET_PACKET_BYTES), signalingJoulesPerSlot, rangeMeters);
    }

    public boolean isFree() {
        return transmissionJoules == 0 && signalingJoulesPerSlot == 0;
    }
}
