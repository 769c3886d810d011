package dtn.policy.optimization.branchbound;

/** A solution with a value and a cost, either of which may be worked out only when asked for. */
public interface CandidateSolution {
    /** The relays' part of L = −ln(1−F). */
    double value();

    double joules();
}
