package dtn.policy.numerics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds numbers that people will read. */
public final class Digits {
    private static final MathContext FOUR = new MathContext(4);

    private Digits() {}

    /** To four significant digits, which keeps a rule short. The number must be finite. */
    public static double four(double number) {
        return new BigDecimal(number, FOUR).doubleValue();
    }
}
