package dtn.policy.network;

import java.util.List;

/**
 * How relays pass the packet on among themselves.
 *
 * @param maxHops the most transfers in a delivery, the last one to the sink included, or {@link #EPIDEMIC}
 * @param acrossClasses whether classes on one technology exchange the packet
 * @param contactRates pairs of classes whose rate is given rather than derived
 */
public record Relaying(int maxHops, boolean acrossClasses, List<PairRate> contactRates) {

    public static final int EPIDEMIC = Integer.MAX_VALUE;

    public Relaying {
        contactRates = List.copyOf(contactRates);
    }

    /** The rate at which a node of one class meets a node of another, or of the same. Classes are indices. */
    public record PairRate(int first, int second, double perSecond) {}
}
