package dtn.policy.model;

/** The moment at which a computation must stop. Searches ask inside their loops; tests pass a counting one. */
@FunctionalInterface
public interface Deadline {
    Deadline NONE = () -> false;

    boolean passed();

    static Deadline after(double seconds) {
        long start = System.nanoTime();
        long nanos = (long) (seconds * 1e9);
        return () -> System.nanoTime() - start >= nanos;
    }
}
