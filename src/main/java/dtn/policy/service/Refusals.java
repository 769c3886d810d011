package dtn.policy.service;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.stereotype.Component;

/** Counts refusals for overload by what ran out, which tells an operator which setting to raise. */
@Component
public final class Refusals {
    private final MeterRegistry meters;

    Refusals(MeterRegistry meters) {
        this.meters = meters;
    }

    public OverloadedException overloaded(String reason, String message) {
        Counter.builder("dtn.overload.refusals")
                .description("Requests and batch items refused with 503")
                .tag("reason", reason)
                .register(meters)
                .increment();
        return new OverloadedException(message);
    }
}
