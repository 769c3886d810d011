package dtn.policy.network;

/**
 * Relays that move alike and use one radio.
 *
 * @param timeoutSeconds how long a relay keeps its copy, or {@link #NO_TIMEOUT}
 */
public record RelayClass(String name, int nodes, Technology technology, Mobility mobility, double timeoutSeconds) {

    public static final double NO_TIMEOUT = Double.POSITIVE_INFINITY;
}
