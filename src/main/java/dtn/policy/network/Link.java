package dtn.policy.network;

import org.hipparchus.util.FastMath;

/**
 * A class's contacts, and those among them in which a transfer would succeed.
 *
 * <p>A transfer succeeds with the class's chance if the contact lasts long enough. Contact lengths are exponential with
 * mean d, so a transfer of T seconds succeeds with s = chance × e^(−T/d), whatever happened before. Two things follow.
 * A copy takes 1/s attempts on average (Wald's identity), and the good contacts are the others thinned by s.
 *
 * <p>For contacts of no length the thinned process is Poisson, and all is exact. Otherwise the wait for a good contact
 * is not quite exponential, since failed contacts take time too. It is replaced by an exponential wait of the same
 * mean, (1 − λs(T + d))/(λs), which is what the rate λs/(1 − λsT) gives with the same d.
 *
 * @param success s
 */
public record Link(ContactRates contacts, double success, ContactRates transfers) {
    /** Keeps the cost of a copy finite on a link that nothing crosses. Rates times this deliver nothing visible. */
    private static final double LEAST_SUCCESS = 1e-12;

    public static Link of(Network network, RelayClass relays) {
        ContactRates contacts = ModelKind.EXACT.rates(network, relays);
        if (!relays.isLossy()) {
            return new Link(contacts, 1, contacts);
        }
        double seconds = relays.technology().transferSeconds();
        double longEnough = seconds == 0 ? 1 : FastMath.exp(-seconds / contacts.meanContactSeconds());
        double success = relays.transferSuccess() * longEnough;
        double busySeconds = success < LEAST_SUCCESS ? 0 : seconds;
        double kept = Math.max(LEAST_SUCCESS, success);
        return new Link(
                contacts,
                kept,
                new ContactRates(
                        thinned(kept * contacts.sourcePerSecond(), busySeconds),
                        thinned(kept * contacts.sinkPerSecond(), busySeconds),
                        contacts.meanContactSeconds()));
    }

    private static double thinned(double goodPerSecond, double transferSeconds) {
        return goodPerSecond / (1 - goodPerSecond * transferSeconds);
    }
}
