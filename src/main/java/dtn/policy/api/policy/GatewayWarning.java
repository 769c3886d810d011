package dtn.policy.api.policy;

import dtn.policy.network.Mobility;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import java.util.List;

/** Points out a default that changes every contact rate: many gateways stand still, and this one is taken to move. */
public final class GatewayWarning {
    private GatewayWarning() {}

    /** The warning, or none if the default played no part. */
    public static List<String> of(Network network, ModelKind model) {
        boolean assumed = model == ModelKind.EXACT
                && network.gatewaySpeedMetersPerSecond().isEmpty()
                && network.classes().stream().anyMatch(relays -> relays.mobility() instanceof Mobility.Speed);
        return assumed
                ? List.of("The gateway was assumed to move at each class's speed; gatewaySpeedMetersPerSecond 0 says"
                        + " that it stands still.")
                : List.of();
    }
}
