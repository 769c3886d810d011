package dtn.policy.service;

import dtn.policy.model.ModelKind;
import dtn.policy.model.Network;
import dtn.policy.model.Policy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A validated request to score a caller's own policy.
 *
 * @param notes warnings about parts of the request that left no other mark here
 */
public record EvaluationJob(
        Network network,
        Optional<RelayingJob> relaying,
        ModelKind model,
        Policy policy,
        OptionalDouble budgetJoules,
        List<String> notes) {}
