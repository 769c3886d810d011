package dtn.policy.model;

/** One class's contribution as a function of its threshold h, in slots. Both copies and L never fall as h grows. */
public interface ClassCurve {
    /** N·x(h), the expected number of copies that the source hands to the class. */
    double expectedCopies(double threshold);

    /** The class's term of L = −ln(1−F). */
    double minusLogMiss(double threshold);

    /** The same, counting only deliveries in the first {@code seconds}, at most the deadline. */
    double minusLogMissBy(double threshold, double seconds);
}
