package dtn.policy.service;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.Relaying;
import dtn.policy.multihop.MultiHop;

/**
 * The part of a job that asks for more than two hops.
 *
 * @param maxStandardError of the delivery probability, where it has to be sampled
 */
public record RelayingJob(Relaying relaying, double maxStandardError) {
    public static final double DEFAULT_STANDARD_ERROR = MultiHop.DEFAULT_STANDARD_ERROR;

    MultiHop on(Network network, ModelKind model) {
        return new MultiHop(model, network, relaying, maxStandardError);
    }
}
