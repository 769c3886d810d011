package dtn.policy.api.policy;

import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.Relaying;
import dtn.policy.optimization.multihop.MultiHop;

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
