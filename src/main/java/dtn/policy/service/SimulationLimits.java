package dtn.policy.service;

import jakarta.validation.constraints.Positive;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The limits of a simulation.
 *
 * @param maxSimulationNodes relays in all classes together, which bounds memory
 * @param maxSimulationWork look-ups of a pair's contacts over all runs and schemes, which bounds time
 */
@Validated
@ConfigurationProperties("dtn.limits")
record SimulationLimits(
        @DefaultValue("100000") @Positive int maxSimulationNodes,
        @DefaultValue("1e9") @Positive double maxSimulationWork) {}
