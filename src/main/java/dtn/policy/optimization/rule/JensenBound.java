package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RelayProcess;
import dtn.policy.evaluation.rule.RuleModel;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * A bound on delivery that is tight when copies are many.
 *
 * <p>All copies fail with the probability E[e^(−Σw)], which by Jensen's inequality is at least e^(−E[Σw]). A relay takes
 * one copy, worth no more than at its first meeting. So E[Σw] is at most the value of a fractional knapsack of first
 * meetings, and for any price μ of energy that is at most μ·B plus the sum of all positive w − μρ.
 *
 * <p>Signaling lowers this further. A radio that is on with the chance u at some age has first meetings with a class at
 * no more than the rate N·a·u. Each first meeting may therefore be charged σ/(N·a), and the radio's classes may share
 * σ in any way. Those whose relays stay unmet longest are charged first, since that takes off most.
 */
final class JensenBound {
    private static final int SLICES_TIMES_CLASSES = 3000;
    private static final int FEWEST_SLICES = 64;
    private static final int MOST_SLICES = 500;
    private static final double LOG_PRICE_RANGE = 100;
    private static final int BISECTIONS = 26;

    private final RuleModel model;
    private final double[] ages;

    /** By radio, and within it from the lowest arrival rate up. */
    private final List<RelayProcess> classes;

    /** By class and slice. */
    private final double[][] meetings;

    /** What the best choice at one price gains, net of its cost at that price, and what it costs. */
    private record Choice(double net, double joules) {}

    private JensenBound(RuleModel model) {
        this.model = model;
        classes = model.classes().stream()
                .filter(RelayProcess::isUseful)
                .sorted(Comparator.comparingInt(RelayProcess::radio).thenComparingDouble(RelayProcess::arrivalRate))
                .toList();
        int slices = Math.max(
                FEWEST_SLICES,
                Math.min(MOST_SLICES, SLICES_TIMES_CLASSES / model.classes().size()));
        ages = Ages.byFirstMeetings(model, slices);
        meetings = new double[classes.size()][slices];
        for (int c = 0; c < meetings.length; c++) {
            RelayProcess relays = classes.get(c);
            Arrays.setAll(meetings[c], slice -> relays.firstMeetings(ages[slice], ages[slice + 1]));
        }
    }

    /**
     * The least chance that all copies fail. Every price gives a bound, and bisection finds the one that spends B.
     *
     * @throws OutOfTimeException once the time is up
     */
    static double leastMiss(RuleModel model, double budgetJoules, TimeLimit timeLimit) {
        JensenBound bound = new JensenBound(model);
        double mostWorth = Double.POSITIVE_INFINITY;
        double logPrice = 0;
        double step = LOG_PRICE_RANGE;
        for (int i = 0; i < BISECTIONS; i++) {
            OutOfTimeException.check(timeLimit);
            double price = FastMath.exp(logPrice);
            Choice choice = bound.choose(price);
            mostWorth = Math.min(mostWorth, price * budgetJoules + choice.net);
            step /= 2;
            logPrice += choice.joules > budgetJoules ? step : -step;
        }
        return FastMath.exp(-mostWorth);
    }

    private Choice choose(double price) {
        double net = 0;
        double joules = 0;
        double[] unchargedWatts = new double[ages.length - 1];
        for (int c = 0; c < classes.size(); c++) {
            RelayProcess relays = classes.get(c);
            if (c == 0 || classes.get(c - 1).radio() != relays.radio()) {
                Arrays.fill(unchargedWatts, model.signalingWatts(relays.radio()));
            }
            double atBirth = relays.worth(0) > price * relays.copyJoules() ? relays.nodes() * relays.inRange() : 0;
            net += atBirth * (relays.worth(0) - price * relays.copyJoules());
            joules += atBirth * relays.copyJoules();
            double mostPerSecond = relays.nodes() * relays.arrivalRate();
            for (int slice = 0; slice < unchargedWatts.length; slice++) {
                double gain = relays.worth(ages[slice]) - price * relays.copyJoules();
                if (gain <= 0) {
                    break;
                }
                double signaling = unchargedWatts[slice] / mostPerSecond;
                if (gain > price * signaling) {
                    net += meetings[c][slice] * (gain - price * signaling);
                    joules += meetings[c][slice] * (relays.copyJoules() + signaling);
                }
                unchargedWatts[slice] = Math.max(0, unchargedWatts[slice] - gain / price * mostPerSecond);
            }
        }
        return new Choice(net, joules);
    }
}
