package dtn.policy.optimization.branchbound;

/** Something with a value and a cost, either of which may be worked out only when asked for. */
public interface Measured {
    /** The relays' part of L = −ln(1−F). */
    double value();

    double joules();
}
