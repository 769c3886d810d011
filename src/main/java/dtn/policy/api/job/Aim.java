package dtn.policy.api.job;

/** What a caller fixes: the energy, or the delivery. The service makes the most of the other. */
public sealed interface Aim {
    /** The most delivery for this energy. */
    record Budget(double joules) implements Aim {}

    /** The least energy for this delivery. */
    record Target(double deliveryProbability) implements Aim {}
}
