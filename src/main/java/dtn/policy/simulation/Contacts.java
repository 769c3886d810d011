package dtn.policy.simulation;

/** Who is in range of whom, and when. All that a scheme knows about movement. */
@FunctionalInterface
public interface Contacts {
    double NEVER = Double.POSITIVE_INFINITY;

    /**
     * The first instant from {@code fromSeconds} to {@code untilSeconds}, both included, at which two nodes are in
     * contact, or {@link #NEVER}. A contact already under way gives {@code fromSeconds} itself. The answer depends
     * neither on the order of the two nodes nor on earlier calls.
     */
    double firstContact(int node, int other, double fromSeconds, double untilSeconds);

    /** The end of the contact that is under way at {@code seconds}. By default contacts are instants. */
    default double contactEnd(int node, int other, double seconds) {
        return seconds;
    }

    /** The start of the contact after the one under way at {@code seconds}, or {@link #NEVER} if that is too late. */
    default double nextContact(int node, int other, double seconds, double untilSeconds) {
        return firstContact(node, other, Math.nextUp(contactEnd(node, other, seconds)), untilSeconds);
    }

    /** Hears of each transfer that succeeded on a link on which transfers can fail. */
    default void carry(int node, int other, double seconds, double transferSeconds) {}
}
