package dtn.policy.api.policy;

import java.util.List;
import java.util.Optional;

/**
 * A solved job, ready to be written as JSON.
 *
 * @param proof empty with relaying
 * @param timedOut whether the clock cut any of the work short
 */
public record PolicyResult(
        PolicyJob job, Assessment assessment, Optional<Proof> proof, boolean timedOut, List<String> warnings) {}
