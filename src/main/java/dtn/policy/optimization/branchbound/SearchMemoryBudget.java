package dtn.policy.optimization.branchbound;

/** The memory that one search may still take, so that a long one cannot exhaust the heap. */
public final class SearchMemoryBudget {
    private static final long BYTES = 64L << 20;

    private long takenBytes;

    public void take(long bytes) {
        takenBytes += bytes;
    }

    public boolean isFull() {
        return takenBytes > BYTES;
    }
}
