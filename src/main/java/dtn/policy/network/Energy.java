package dtn.policy.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The source's expected energy for one packet, in all and by technology. */
public record Energy(double transmissionJoules, double signalingJoules, List<Share> technologies) {
    private static final MathContext TIDY_DIGITS = new MathContext(14);

    public double totalJoules() {
        return transmissionJoules + signalingJoules;
    }

    /** A sum of costs without any excess from rounding, so that three copies of 0.1 J cost 0.3 J and fit that budget. */
    public static double tidy(double joules) {
        return Math.min(joules, new BigDecimal(joules).round(TIDY_DIGITS).doubleValue());
    }

    /** What one technology spends. */
    public record Share(String name, double transmissionJoules, double signalingJoules) {}
}
