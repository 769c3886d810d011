package dtn.policy.service;

import jakarta.validation.constraints.Positive;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The limits of a contact log.
 *
 * @param maxTraceSize as sent, and again unpacked
 * @param maxTraceLines lines that are not empty, which bounds memory
 * @param maxTraceWork look-ups of a pair's contacts in a fit or a replay, which bounds time
 */
@Validated
@ConfigurationProperties("dtn.limits")
public record TraceSettings(
        @DefaultValue("256MB") DataSize maxTraceSize,
        @DefaultValue("2500000") @Positive int maxTraceLines,
        @DefaultValue("100000") @Positive int maxTraceNodes,
        @DefaultValue("1e9") @Positive double maxTraceWork) {}
