package dtn.policy.api.network;

import dtn.policy.network.Energy;
import java.util.List;

/** Warnings that point to a route that would serve the caller better. */
public final class Advice {
    private Advice() {}

    /** One packet is charged for listening as if it were alone, which misleads where listening is most of its cost. */
    public static List<String> onSignaling(Energy energy) {
        return energy.signalingJoules() > energy.transmissionJoules()
                ? List.of(
                        "Signaling takes " + Math.round(100 * energy.signalingJoules() / energy.totalJoules())
                                + "% of the energy, and each packet pays for it as if it were alone. If packets overlap in time, /v1/plans pays for the radio once.")
                : List.of();
    }
}
