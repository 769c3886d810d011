package dtn.policy.service;

import dtn.policy.numerics.TimeLimit;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * The processor time that a solve may use outside the pool. A work estimate cannot foresee a long search, so a solve
 * that looked light is stopped here and starts again in the pool.
 *
 * <p>It counts the thread's own time, because on a busy machine even a tiny solve can be off the processor for long.
 * That clock is slow to read, so it is read only every few milliseconds, and by most solves never.
 */
final class CpuQuota implements TimeLimit {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long READ_EVERY_NANOS = 5_000_000;
    private static final long QUOTA_NANOS = 50_000_000;

    private long lastReadNanos = System.nanoTime();
    private long firstUsedNanos = -1;
    private boolean spent;

    @Override
    public boolean passed() {
        long now = System.nanoTime();
        if (!spent && now - lastReadNanos >= READ_EVERY_NANOS) {
            lastReadNanos = now;
            long used = THREADS.getCurrentThreadCpuTime();
            firstUsedNanos = firstUsedNanos < 0 ? used : firstUsedNanos;
            spent = used - firstUsedNanos >= QUOTA_NANOS;
        }
        return spent;
    }

    /** Whether {@link #passed} has said yes. */
    boolean wasSpent() {
        return spent;
    }
}
