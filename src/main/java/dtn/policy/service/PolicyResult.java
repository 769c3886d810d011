package dtn.policy.service;

import dtn.policy.solver.Solution;
import java.util.List;

/** A solved job, ready to be written as JSON. */
public record PolicyResult(PolicyJob job, Solution solution, Assessment assessment, List<String> warnings) {}
