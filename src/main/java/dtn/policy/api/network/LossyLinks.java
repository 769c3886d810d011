package dtn.policy.api.network;

import dtn.policy.api.message.Messages;
import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.NotDoableException;
import dtn.policy.network.RelayClass;
import java.util.List;

/** Refuses what cannot be solved honestly when transfers can fail, and names what can. */
public final class LossyLinks {
    private LossyLinks() {}

    /** A bit rate needs contacts that have a length. */
    public static void checkContactLengths(Network network) {
        List<String> instant = network.classes().stream()
                .filter(relays -> relays.nodes() > 0 && relays.technology().transferSeconds() > 0)
                .filter(relays -> relays.mobility() instanceof ContactRates rates && rates.meanContactSeconds() == 0)
                .map(RelayClass::name)
                .toList();
        if (!instant.isEmpty()) {
            throw new NotDoableException("No packet would cross a contact of " + Messages.some(instant)
                    + ", which has no length. Give meanContactSeconds, or leave bitsPerSecond out.");
        }
    }

    /** Refuses a lossy network where a feature of the request is in use, and says what to do {@code instead}. */
    public static void refuseWith(boolean inUse, String feature, String instead, Network network) {
        if (inUse && network.isLossy()) {
            throw new NotDoableException(
                    "transferSuccessProbability and bitsPerSecond do not work with " + feature + ". " + instead + ".");
        }
    }

    /** Checks the choices that policies and evaluations share. */
    public static void checkClosedForm(Network network, ModelKind model, int maxHops) {
        refuseWith(model != ModelKind.EXACT, "the paper model", "Use the model exact", network);
        refuseWith(
                maxHops > 2,
                "more than two hops",
                "Leave relaying out, or play the policy with /v1/simulations",
                network);
        checkContactLengths(network);
    }
}
