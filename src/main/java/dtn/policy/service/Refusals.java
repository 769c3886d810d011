package dtn.policy.service;

import dtn.policy.api.message.Messages;
import dtn.policy.api.message.Names;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Arrays;
import org.springframework.stereotype.Component;

/**
 * Counts refusals for overload by what ran out, which tells an operator which setting to raise. Every series exists
 * from the start, so that an alert sees its first step.
 */
@Component
public final class Refusals {
    /** What ran out, and the setting that gives more of it. */
    public enum Reason {
        QUEUE("dtn.pool.queue-size"),
        WAIT("dtn.pool.max-wait-seconds"),
        FOLLOWERS("dtn.pool.max-followers"),
        MEMORY("dtn.limits.max-buffered-size"),
        UPLOADS("dtn.limits.max-uploads"),
        BATCH("dtn.limits.max-batch-seconds");

        private final String setting;

        Reason(String setting) {
            this.setting = setting;
        }
    }

    private final MeterRegistry meters;

    Refusals(MeterRegistry meters) {
        this.meters = meters;
        Arrays.stream(Reason.values()).forEach(this::counter);
    }

    /** {@code cause} is a sentence. The way out is added to it. */
    public OverloadedException overloaded(Reason reason, String cause) {
        counter(reason).increment();
        return new OverloadedException(cause + " Try again shortly, or " + Messages.raise(reason.setting));
    }

    private Counter counter(Reason reason) {
        return Counter.builder("dtn.overload.refusals")
                .description("Requests and batch items refused with 503")
                .tag("reason", Names.keyword(reason))
                .register(meters);
    }
}
