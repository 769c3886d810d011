package dtn.policy.web.transfer;

import dtn.policy.api.limits.Limits;
import dtn.policy.service.Refusals;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.stereotype.Component;

/**
 * The heap that large requests and answers may hold between them. Each request has a {@link Lease} that grows with
 * the bytes that really arrive, so a client that announces much and sends nothing takes nothing. Small bodies and
 * answers are never refused, which keeps them flowing when the budget is spent.
 */
@Component
final class MemoryBudget {
    private final long capacityBytes;
    private final Refusals refusals;
    private long usedBytes;

    MemoryBudget(Limits limits, Refusals refusals, MeterRegistry meters) {
        long wanted = limits.maxBufferedBytes();
        capacityBytes = Math.max(wanted, Lease.leastCapacity(limits.maxBodyBytes()));
        this.refusals = refusals;
        Gauge.builder("dtn.buffered", this, MemoryBudget::usedBytes)
                .baseUnit("bytes")
                .description("Heap reserved for large requests and answers in transit")
                .register(meters);
    }

    synchronized void take(long bytes) {
        if (usedBytes + bytes > capacityBytes) {
            throw refusals.overloaded(Refusals.Reason.MEMORY, "Too many large requests and answers are in transit.");
        }
        usedBytes += bytes;
    }

    /** Counts memory that is in use whether or not there is room, so that large requests make way for it. */
    synchronized void overdraw(long bytes) {
        usedBytes += bytes;
    }

    synchronized void giveBack(long bytes) {
        usedBytes -= bytes;
    }

    private synchronized long usedBytes() {
        return usedBytes;
    }
}
