package dtn.policy.evaluation.rule;

import dtn.policy.network.ContactRates;
import dtn.policy.network.Link;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.numerics.Exponentials;
import org.hipparchus.util.FastMath;

/**
 * What a rule needs to know of one class under the exact model. With losses, a meeting is a contact in which a transfer
 * would succeed: see {@link Link}.
 *
 * @param inRange p, the chance that a relay is met at the packet's birth
 * @param arrivalRate a, the rate at which one that was not met then is met
 * @param copyJoules the mean cost of a copy, failed attempts included
 * @param sinkHeadStart −ln of the chance that a new carrier does not meet the sink at once
 * @param sinkRate b, the rate at which it does later
 * @param contacts all contacts, also those in which a transfer would fail
 */
public record RelayProcess(
        int nodes,
        int radio,
        double inRange,
        double arrivalRate,
        double copyJoules,
        double sinkHeadStart,
        double sinkRate,
        double timeoutSeconds,
        double deadlineSeconds,
        ContactRates contacts) {
    static RelayProcess of(Network network, RelayClass relays, int radio) {
        Link link = Link.of(network, relays);
        ContactRates rates = link.transfers();
        return new RelayProcess(
                relays.nodes(),
                radio,
                rates.inSourceRange(),
                rates.sourceArrivalsPerSecond(),
                relays.technology().transmissionJoules() / link.success(),
                Exponentials.minusLogMiss(rates.inSinkRange()),
                rates.sinkArrivalsPerSecond(),
                relays.timeoutSeconds(),
                network.deadlineSeconds(),
                link.contacts());
    }

    /** w = −ln(1 − g), where g is the chance that a copy given at this age arrives. It never rises with age. */
    public double worth(double ageSeconds) {
        return sinkHeadStart + sinkRate * Math.min(timeoutSeconds, deadlineSeconds - ageSeconds);
    }

    /** The mean number of relays that are first met between two ages, not counting those met at birth. */
    public double firstMeetings(double fromSeconds, double toSeconds) {
        return nodes
                * (1 - inRange)
                * FastMath.exp(-arrivalRate * fromSeconds)
                * Exponentials.chance(arrivalRate * (toSeconds - fromSeconds));
    }

    /** Whether a copy to this class can be given at all, and can arrive. */
    public boolean isUseful() {
        return nodes > 0 && arrivalRate > 0 && worth(0) > 0;
    }
}
