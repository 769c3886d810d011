package dtn.policy.api.policy;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.network.RelayingSpec;
import dtn.policy.evaluation.multihop.MultiHopScorer;
import dtn.policy.network.Network;
import dtn.policy.network.Relaying;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fields {@code relaying} and {@code maxStandardError}, which policies and evaluations share, once validated.
 *
 * @param maxStandardError of the delivery probability, where it has to be sampled
 */
public record RelayingJob(Relaying relaying, double maxStandardError) {
    static final double FINEST_ERROR = 1e-4;
    static final double COARSEST_ERROR = 0.05;
    static final String LESS_WORK = "Use fewer nodes, classes or hops, or a larger maxStandardError";

    /** {@code at} is the place of the object that has the two fields. */
    static Optional<RelayingJob> of(
            @Nullable RelayingSpec relaying, @Nullable Double maxStandardError, Network network, ValidationContext at) {
        double error = requireNonNullElse(maxStandardError, MultiHopScorer.DEFAULT_STANDARD_ERROR);
        if (relaying != null) {
            return Optional.of(new RelayingJob(relaying.toRelaying(network, at.field("relaying")), error));
        }
        if (error != MultiHopScorer.DEFAULT_STANDARD_ERROR) {
            at.warn("maxStandardError was ignored: without relaying nothing is sampled.");
        }
        return Optional.empty();
    }

    static int maxHops(Optional<RelayingJob> job) {
        return job.map(hops -> hops.relaying.maxHops()).orElse(2);
    }
}
