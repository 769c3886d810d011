package dtn.policy.evaluation.twohop;

import static dtn.policy.numerics.Exponentials.logSum;

import dtn.policy.numerics.Binomials;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Integrals over the time of the last hand-over that a copy limit allows, in logarithms, to about 1e-12 relative.
 *
 * <p>The integrand is a sharp peak when there are many nodes, and may lie far below the smallest double, so a stock
 * integrator would miss it. This is adaptive Gauss-Legendre quadrature in which a panel is dropped only on a rigorous
 * bound, from the fact that every factor is monotone in time, and accepted only when its halves agree with it. Panels
 * keep their samples, which serve all limits.
 */
final class LastCopyIntegral {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(10);
    private static final double LOG_NEGLIGIBLE = -32;

    /** Halves that agree this well with their whole are some 2²⁰ times more accurate still. */
    private static final double AGREEMENT = 1e-8;

    private static final double PANEL_GROWTH = 8;

    private final ContactProcess relay;
    private final double threshold;
    private final List<Panel> panels = new ArrayList<>();

    /** Covers the times at which a copy no longer lives for its whole timeout. */
    LastCopyIntegral(ContactProcess relay, double threshold) {
        this.relay = relay;
        this.threshold = threshold;
        double until = relay.seconds(threshold);
        // The first panel is short enough to see the fastest change, and the others grow from it.
        double width = Math.max(1e-12 * until, PANEL_GROWTH / (relay.nodes * relay.a + relay.b));
        for (double from = relay.fullLifeUntil; from < until; width *= PANEL_GROWTH) {
            double to = Math.min(until, from + width);
            panels.add(new Panel(from, to, at(from), at(to)));
            from = to;
        }
    }

    /**
     * ln(e^{@code logKnown} + ∫ density(s)·e^factor(W(s)) ds), where the density is that of copy number {@code limit}
     * among {@code nodes} relays, and W(s) is the cumulative hazard of all the copies if that one comes at time s.
     *
     * @param logFactor monotone
     */
    double addTo(double logKnown, int nodes, int limit, DoubleUnaryOperator logFactor) {
        Sum sum = new Sum(logKnown, nodes, limit, logFactor);
        for (Panel panel : panels) {
            sum.add(panel, Double.NaN);
        }
        return sum.logTotal;
    }

    private RelayState at(double seconds) {
        return RelayState.at(relay, threshold, seconds);
    }

    private final class Sum {
        private final int nodes;
        private final int limit;
        private final DoubleUnaryOperator logFactor;
        private final double logWays;
        private double logTotal;

        Sum(double logKnown, int nodes, int limit, DoubleUnaryOperator logFactor) {
            this.nodes = nodes;
            this.limit = limit;
            this.logFactor = logFactor;
            logWays = FastMath.log(limit) + Binomials.logWays(nodes, limit);
            logTotal = logKnown;
        }

        /** Adds a panel, given the rule's estimate for it or NaN. */
        void add(Panel panel, double known) {
            if (logBound(panel) <= logTotal + LOG_NEGLIGIBLE) {
                return;
            }
            double whole = Double.isNaN(known) ? logEstimate(panel) : known;
            Panel[] halves = panel.halves();
            double left = logEstimate(halves[0]);
            double right = logEstimate(halves[1]);
            double both = logSum(left, right);
            double noise = 1e-14 * (Math.abs(logWays) + Math.abs(both) + limit * relay.copyHazard(0));
            if (!(Math.abs(both - whole) > AGREEMENT + noise) || panel.to - panel.from < 1e-13 * panel.to) {
                logTotal = logSum(logTotal, both);
            } else if (left > right) {
                add(halves[0], left);
                add(halves[1], right);
            } else {
                add(halves[1], right);
                add(halves[0], left);
            }
        }

        private double logBound(Panel panel) {
            return logWays
                    + (limit == 1 ? 0 : (limit - 1) * panel.end.logHanded())
                    + (nodes - limit) * panel.start.logWaiting()
                    + panel.start.logRate()
                    + Math.max(logFactorAt(panel.start), logFactorAt(panel.end))
                    + FastMath.log(panel.to - panel.from);
        }

        private double logEstimate(Panel panel) {
            RelayState[] samples = panel.samples();
            double[] logs = new double[samples.length];
            double largest = -Double.MAX_VALUE;
            for (int i = 0; i < logs.length; i++) {
                logs[i] = samples[i].logExactly(limit - 1, nodes - 1) + samples[i].logRate() + logFactorAt(samples[i]);
                largest = Math.max(largest, logs[i]);
            }
            double sum = 0;
            for (int i = 0; i < logs.length; i++) {
                sum += RULE.getWeight(i) * FastMath.exp(logs[i] - largest);
            }
            return logWays + largest + FastMath.log(sum * (panel.to - panel.from) / 2);
        }

        private double logFactorAt(RelayState moment) {
            return logFactor.applyAsDouble(moment.hazardWithLast(limit));
        }
    }

    private final class Panel {
        final double from;
        final double to;
        final RelayState start;
        final RelayState end;
        private RelayState @Nullable [] samples;
        private Panel @Nullable [] halves;

        Panel(double from, double to, RelayState start, RelayState end) {
            this.from = from;
            this.to = to;
            this.start = start;
            this.end = end;
        }

        RelayState[] samples() {
            if (samples == null) {
                samples = new RelayState[RULE.getNumberOfPoints()];
                for (int i = 0; i < samples.length; i++) {
                    samples[i] = at(from + (to - from) * (1 + RULE.getPoint(i)) / 2);
                }
            }
            return samples;
        }

        Panel[] halves() {
            if (halves == null) {
                double middle = (from + to) / 2;
                RelayState between = at(middle);
                halves = new Panel[] {new Panel(from, middle, start, between), new Panel(middle, to, between, end)};
            }
            return halves;
        }
    }
}
