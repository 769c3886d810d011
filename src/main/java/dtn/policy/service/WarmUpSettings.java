package dtn.policy.service;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The {@link WarmUp}.
 *
 * @param seconds how long it delays the start; 0 turns it off
 */
@Validated
@ConfigurationProperties("dtn.warm-up")
record WarmUpSettings(
        @DefaultValue("1.5") @PositiveOrZero @Max(60) double seconds) {}
