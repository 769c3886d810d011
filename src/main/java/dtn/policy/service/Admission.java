package dtn.policy.service;

import dtn.policy.api.message.Messages;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/**
 * The pool for heavy work: a few jobs run, a few more wait in order, and the rest are refused at once.
 *
 * <p>A request's thread has to wait for its job anyway, so the job runs on that thread and the pool is two semaphores.
 * Exceptions and the request id then need no handing over, and a graceful shutdown of the server covers queued jobs.
 * Light jobs skip the pool, so they stay quick while it is full. A job must not ask for admission again.
 */
@Component
public final class Admission {
    private final PoolSettings settings;
    private final Refusals refusals;

    /** One for each job that runs or waits. */
    private final Semaphore admitted;

    private final Semaphore running;

    Admission(PoolSettings settings, Refusals refusals, MeterRegistry meters) {
        this.settings = settings;
        this.refusals = refusals;
        admitted = new Semaphore(settings.threads() + settings.queueSize());
        running = new Semaphore(settings.threads(), true);
        Gauge.builder("dtn.pool.threads", settings::threads)
                .description("Heavy jobs that may run at once")
                .register(meters);
        Gauge.builder("dtn.pool.active", () -> settings.threads() - running.availablePermits())
                .description("Heavy jobs running")
                .register(meters);
        Gauge.builder("dtn.pool.queued", running::getQueueLength)
                .description("Heavy jobs waiting for their turn")
                .register(meters);
    }

    /** Runs a job of about {@code work} steps, each like one evaluation of one class: some 0.1 µs. */
    public <T> T run(double work, Supplier<T> job) {
        return isLight(work) ? job.get() : heavy(job);
    }

    /** Runs a job in the pool. Throws {@link OverloadedException} if the queue is full, or the wait too long. */
    public <T> T heavy(Supplier<T> job) {
        if (!admitted.tryAcquire()) {
            throw refusals.overloaded(Refusals.Reason.QUEUE, "The solver queue is full.");
        }
        try {
            awaitTurn();
            try {
                return job.get();
            } finally {
                running.release();
            }
        } finally {
            admitted.release();
        }
    }

    boolean isLight(double work) {
        return work <= settings.lightWork();
    }

    private void awaitTurn() {
        try {
            if (running.tryAcquire((long) (settings.maxWaitSeconds() * 1e9), TimeUnit.NANOSECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw refusals.overloaded(
                Refusals.Reason.WAIT,
                "The request waited " + Messages.number(settings.maxWaitSeconds()) + " s in the solver queue.");
    }
}
