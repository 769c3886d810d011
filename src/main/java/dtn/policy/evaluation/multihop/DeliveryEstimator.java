package dtn.policy.evaluation.multihop;

/**
 * Turns runs of a {@link SellkeSampler} into a chance of delivery. Contacts with the sink are never drawn: given when
 * the copies were taken, their chance is known, and averaging that has less noise (conditional Monte Carlo). Call
 * {@link #add} for each run, then {@link #result} once.
 */
interface DeliveryEstimator {
    void add(ClassCarriers[] run);

    GroupDelivery result();
}
