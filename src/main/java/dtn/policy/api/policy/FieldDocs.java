package dtn.policy.api.policy;

/** Descriptions of the fields that policies and evaluations share. */
final class FieldDocs {
    static final String MODEL =
            "exact (the default) is exact for Poisson contacts. paper is the published model, which overstates delivery.";
    static final String MODEL_USED = "The model behind the figures.";
    static final String DELIVERY = "The chance that a packet reaches the sink by the deadline.";
    static final String MINUS_LOG_MISS =
            "-ln(1 - deliveryProbability). It tells policies apart where the probability rounds to 1.";
    static final String EXACT_DELIVERY = "Under the paper model: what the exact one predicts for the same policy.";
    static final String METHOD = "With relaying: whether the figures were solved for or sampled.";
    static final String STANDARD_ERROR = "With relaying: that of deliveryProbability. 0 unless it was sampled.";
    static final String RELAY_COPIES =
            "With relaying: the mean number of copies that come from relays, not from the source.";
    static final String RELAYING = "Default: two hops, from the source to a relay and on to the sink.";
    static final String MAX_STANDARD_ERROR =
            "With relaying: the largest standard error of a delivery probability that is sampled. Default 0.002.";
    static final String WARNINGS = "What you should know about this answer, in words.";

    private FieldDocs() {}
}
