package dtn.policy.service;

import jakarta.validation.constraints.PositiveOrZero;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * The bounds on heavy work.
 *
 * @param threads heavy jobs at once; 0 means one for each core, as far as the heap has room for them
 * @param queueSize heavy jobs that may wait for their turn
 * @param maxWaitSeconds how long one may wait
 * @param maxFollowers requests that may wait for an identical one to be solved
 * @param lightWork up to this estimate, in evaluations of one class, a job is light and skips the pool
 */
@Validated
@ConfigurationProperties("dtn.pool")
record PoolSettings(
        @DefaultValue("0") @PositiveOrZero int threads,
        @DefaultValue("16") @PositiveOrZero int queueSize,
        @DefaultValue("20") @PositiveOrZero double maxWaitSeconds,
        @DefaultValue("64") @PositiveOrZero int maxFollowers,
        @DefaultValue("20000") @PositiveOrZero double lightWork) {

    private static final long HEAP_BYTES_PER_THREAD = DataSize.ofMegabytes(112).toBytes();

    /** Each heavy job also holds one of Tomcat's 200 threads. */
    private static final int MOST_THREADS_UNASKED = 32;

    PoolSettings {
        if (threads == 0) {
            Runtime runtime = Runtime.getRuntime();
            int cores = Math.min(runtime.availableProcessors(), MOST_THREADS_UNASKED);
            threads = (int) Math.max(1, Math.min(cores, runtime.maxMemory() / HEAP_BYTES_PER_THREAD));
        }
    }
}
