package dtn.policy.evaluation.twohop;

import dtn.policy.numerics.Exponentials;
import org.hipparchus.util.FastMath;

/**
 * One relay's state at a moment before the threshold, in logarithms.
 *
 * @param logHanded ln of the chance that it has had a copy
 * @param logWaiting ln of the chance that it has not
 * @param logRate ln of the rate at which it gets one now
 * @param meanHazard −ln of the chance that a copy handed over so far fails
 * @param hazard −ln of the chance that a copy handed over now fails
 */
record RelayState(double logHanded, double logWaiting, double logRate, double meanHazard, double hazard) {

    static RelayState at(ContactProcess relay, double threshold, double seconds) {
        double handed = relay.handedOverBy(threshold, seconds);
        double logHanded = FastMath.log(handed);
        double meanHazard = relay.copyHazard(0);
        if (handed > 0 && seconds > relay.fullLifeUntil) {
            double delivers = relay.deliversBy(threshold, seconds) / handed;
            meanHazard = delivers <= 0.5
                    ? Exponentials.minusLogMiss(delivers)
                    : logHanded - relay.logFailsBy(threshold, seconds);
        }
        return new RelayState(
                logHanded,
                relay.logPassedOverBy(threshold, seconds),
                relay.logArrivalRate(seconds),
                meanHazard,
                relay.copyHazard(seconds));
    }

    /** ln of the chance that these particular {@code handed} of the {@code nodes} have had a copy, and no others. */
    double logExactly(int handed, int nodes) {
        return (handed == 0 ? 0 : handed * logHanded) + (nodes - handed) * logWaiting;
    }

    /** −ln of the chance that all fail, if the last of that many copies is handed over now. */
    double hazardWithLast(int copies) {
        return (copies - 1) * meanHazard + hazard;
    }
}
