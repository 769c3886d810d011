package dtn.policy.api.policy;

import static java.util.Objects.requireNonNullElse;

import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.network.RelayingSpec;
import dtn.policy.network.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Validates the fields {@code relaying} and {@code maxStandardError}, which policies and evaluations share. */
final class RelayingInput {
    static final String RELAYING = "Default: two hops, from the source to a relay and on to the sink.";
    static final String MAX_STANDARD_ERROR =
            "With relaying: the largest standard error of a delivery probability that is sampled. Default 0.002.";
    static final double FINEST_ERROR = 1e-4;
    static final double COARSEST_ERROR = 0.05;

    private RelayingInput() {}

    /** {@code at} is the place of the object that has the two fields. */
    static Optional<RelayingJob> toJob(
            @Nullable RelayingSpec relaying, @Nullable Double maxStandardError, Network network, ValidationContext at) {
        double error = requireNonNullElse(maxStandardError, RelayingJob.DEFAULT_STANDARD_ERROR);
        if (relaying != null) {
            return Optional.of(new RelayingJob(relaying.toRelaying(network, at.field("relaying")), error));
        }
        if (error != RelayingJob.DEFAULT_STANDARD_ERROR) {
            at.warn("maxStandardError was ignored: without relaying nothing is sampled.");
        }
        return Optional.empty();
    }
}
