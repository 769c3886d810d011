package dtn.policy.evaluation;

import dtn.policy.network.ContactRates;
import dtn.policy.network.Network;

/** What a threshold vector is worth and what it costs: all that the simplest algorithms need to know. */
public interface Scorer {
    Network network();

    /** The largest threshold, in slots. */
    double maxThreshold();

    /** The rates that the score uses for a class. */
    ContactRates rates(int classIndex);

    /** L = −ln(1−F). The delivery probability F rounds to 1 in large networks, where L still tells policies apart. */
    double minusLogMiss(double[] thresholds);

    /** The source's expected energy for one packet. This is the figure that a budget bounds, to the last bit. */
    double energyJoules(double[] thresholds);
}
