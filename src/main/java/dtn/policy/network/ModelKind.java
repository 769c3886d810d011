package dtn.policy.network;

/** The delivery models that a caller can ask for. */
public enum ModelKind {
    /** Exact for Poisson contacts, with contact lengths and corrected rates. */
    EXACT,
    /** Eqs. (1) to (6) of the paper, as printed. */
    PAPER;

    /** The rates that this model uses for a class. Cheap, so that validation can check them before any work. */
    public ContactRates rates(Network network, RelayClass relays) {
        if (relays.mobility() instanceof ContactRates given) {
            return this == EXACT ? given : new ContactRates(given.sourcePerSecond(), given.sinkPerSecond(), 0);
        }
        double speed = ((Mobility.Speed) relays.mobility()).metersPerSecond();
        double range = relays.technology().rangeMeters().orElseThrow();
        double area = network.areaSquareMeters().orElseThrow();
        return switch (this) {
            case EXACT ->
                Geometry.exact(
                        range,
                        area,
                        speed,
                        network.gatewaySpeedMetersPerSecond().orElse(speed));
            case PAPER -> Geometry.published(range, area, speed);
        };
    }
}
