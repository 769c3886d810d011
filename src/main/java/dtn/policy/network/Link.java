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
 * is not quite exponential, and is replaced by an exponential one at the rate λs/(1 − αλsT), with the same d. Over a
 * short horizon H good contacts come at the rate λs, so α = 0. Over a long one α = 1 gives the true mean wait, which is
 * shorter because contacts that fail for their length are short. In between, α = H/(H + 3d) is a fit to the exact waits.
 *
 * @param success s
 */
public record Link(ContactRates contacts, double success, ContactRates transfers) {
    /** Keeps the cost of a copy finite on a link that nothing crosses. Rates times this deliver nothing visible. */
    private static final double LEAST_SUCCESS = 1e-12;

    /** The share of the deadline for which a source typically waits for a relay, where relays are dense enough to matter. */
    private static final double SOURCE_HORIZON = 1.0 / 6;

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
                        thinned(
                                kept * contacts.sourcePerSecond(),
                                busySeconds,
                                SOURCE_HORIZON * network.deadlineSeconds(),
                                contacts),
                        thinned(
                                kept * contacts.sinkPerSecond(),
                                busySeconds,
                                Math.min(relays.timeoutSeconds(), network.deadlineSeconds()),
                                contacts),
                        contacts.meanContactSeconds()));
    }

    /**
     * A network on which the closed forms can only overstate what this one delivers, for use in a bound. Its good
     * contacts come at the rate a·s, as if failed ones took no time, and at least the share p·s is under way at any time.
     */
    public static Network atBest(Network network) {
        return network.withClasses(network.classes().stream()
                .map(relays -> relays.isLossy() ? atBest(of(network, relays), relays) : relays)
                .toList());
    }

    private static RelayClass atBest(Link link, RelayClass relays) {
        ContactRates rates = link.contacts;
        double s = link.success;
        // The shortest contacts that keep the share p·s in range at both ends.
        double rarer = Math.min(rates.inSourceRange(), rates.inSinkRange());
        double seconds = rates.meanContactSeconds() * (1 - rarer) / (1 - rarer * s);
        double source = rates.sourceArrivalsPerSecond();
        double sink = rates.sinkArrivalsPerSecond();
        ContactRates raised =
                new ContactRates(source / (1 + source * s * seconds), sink / (1 + sink * s * seconds), seconds);
        return new RelayClass(
                relays.name(),
                relays.nodes(),
                relays.withoutLosses().technology(),
                raised,
                relays.timeoutSeconds(),
                link.success);
    }

    private static double thinned(
            double goodPerSecond, double transferSeconds, double horizonSeconds, ContactRates contacts) {
        double weight =
                transferSeconds == 0 ? 0 : horizonSeconds / (horizonSeconds + 3 * contacts.meanContactSeconds());
        return goodPerSecond / (1 - weight * goodPerSecond * transferSeconds);
    }
}
