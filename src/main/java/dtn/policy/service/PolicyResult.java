package dtn.policy.service;

import dtn.policy.solver.Solution;
import java.util.List;
import java.util.Optional;

/**
 * A solved job, ready to be written as JSON.
 *
 * @param solution the bound and the paper's claims, which only two hops have
 * @param timedOut whether the clock cut any of the work short
 */
public record PolicyResult(
        PolicyJob job, Assessment assessment, Optional<Solution> solution, boolean timedOut, List<String> warnings) {}
