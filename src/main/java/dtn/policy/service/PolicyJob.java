package dtn.policy.service;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import java.util.List;
import java.util.Optional;

/**
 * A validated request for a policy, with every default filled in. The answer depends on nothing else, and
 * {@link JobId} hashes all of it.
 *
 * @param notes warnings about parts of the request that left no other mark here
 */
public record PolicyJob(
        Network network,
        Optional<RelayingJob> relaying,
        ModelKind model,
        AlgorithmKind algorithm,
        double budgetJoules,
        int resolution,
        double tolerance,
        double timeLimitSeconds,
        List<String> notes) {}
