package dtn.policy.study;

/**
 * How large the samples are.
 *
 * @param draws networks drawn for each combination of parameters
 * @param maxSlots the longest deadline of Table II to include
 * @param maxClasses the largest network to time
 * @param maxNodes the largest class to solve for several hops
 * @param packets simulated for each point
 */
record Effort(int draws, int maxSlots, int maxClasses, int maxNodes, int packets) {
    static final Effort FULL = new Effort(5, 250, 800, 30, 50_000);

    /** Enough to see that every figure can be drawn. */
    static final Effort SKETCH = new Effort(1, 25, 3, 5, 200);
}
