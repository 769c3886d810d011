package dtn.policy.api.network;

import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import java.util.List;

/** How much of the time a relay is in range. The models assume little, and the exact one needs less than all. */
public final class Density {
    private Density() {}

    /** The larger of p and p', for the source and the sink. */
    public static double inRange(Network network, RelayClass relays) {
        ContactRates rates = ModelKind.EXACT.rates(network, relays);
        return Math.max(rates.inSourceRange(), rates.inSinkRange());
    }

    /** The names of the classes that the exact model refuses. */
    public static List<String> tooDenseForExact(Network network) {
        return network.classes().stream()
                .filter(relays -> inRange(network, relays) >= 1)
                .map(RelayClass::name)
                .toList();
    }
}
