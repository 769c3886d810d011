package dtn.policy.trace;

import java.math.BigDecimal;

/** Times in a trace are whole microseconds, so that a contact that ends at 0.1 + 0.2 touches one that starts at 0.3. */
public final class Micros {
    /** The shortest length, which is one tick of the clock. */
    public static final double MIN_SECONDS = 1e-6;

    /** The largest time or length, about 3,000 years. Sums of a few such values fit a long. */
    public static final double MAX_SECONDS = 1e11;

    private static final double PER_SECOND = 1e6;

    private Micros() {}

    public static long of(double seconds) {
        return Math.round(Math.max(-2 * MAX_SECONDS, Math.min(2 * MAX_SECONDS, seconds)) * PER_SECOND);
    }

    public static double toSeconds(long micros) {
        return micros / PER_SECOND;
    }

    /** For messages: "20 s", never in exponent notation. */
    public static String text(long micros) {
        return BigDecimal.valueOf(micros, 6).stripTrailingZeros().toPlainString() + " s";
    }
}
