package dtn.policy.service;

import dtn.policy.simulation.Scenario;
import dtn.policy.simulation.Scheme;
import java.util.List;

/**
 * A validated request to compare schemes.
 *
 * @param notes warnings from validation
 */
public record SimulationJob(Scenario scenario, List<Scheme> schemes, int runs, long seed, List<String> notes) {}
