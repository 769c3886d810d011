package dtn.policy.evaluation.multihop;

/**
 * Turns runs of a {@link Spread} into a chance of delivery. Contacts with the sink are never drawn: given when the
 * copies were taken, their chance is known, and averaging that has less noise.
 */
interface SinkTally {
    void add(Herd[] run);

    Delivery result();
}
