package dtn.policy.gateway.control;

/** The time in Unix milliseconds, from a clock that may be wrong. */
public interface NodeClock {
    /** What to decide by. It is the daemon's time too. */
    long millis();

    /** A time that has surely come. Only this may end a bundle's stay or refill a battery. */
    default long trustedMillis() {
        return millis();
    }
}
