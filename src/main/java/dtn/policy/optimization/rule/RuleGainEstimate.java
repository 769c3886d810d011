package dtn.policy.optimization.rule;

import dtn.policy.evaluation.Evaluation;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.numerics.Exponentials;
import org.hipparchus.util.FastMath;

/**
 * A guess, in microseconds, at how much more a rule delivers than the best thresholds for the same energy.
 *
 * <p>Thresholds leave the number of copies to chance. A rule mostly gains by evening it out: it looks for longer, and
 * stops at a fixed number. So the guess compares a Poisson number of like copies with one that has a higher mean, and is
 * capped where it costs the same.
 */
public final class RuleGainEstimate {
    /** The rule is taken to look for relays until this share of the time from a threshold to the deadline. */
    private static final double LONGER = 0.55;

    /** With more copies, chance plays little part. */
    private static final int MOST_COPIES = 30;

    private RuleGainEstimate() {}

    public static double of(DeliveryModel model, Policy policy, Evaluation evaluation) {
        double copies = 0;
        double arriving = 0;
        double meetings = 0;
        double nodes = 0;
        for (int c = 0; c < policy.classCount(); c++) {
            double threshold = policy.threshold(c);
            int count = model.network().classes().get(c).nodes();
            if (threshold > 0 && count > 0) {
                copies += evaluation.expectedCopies().get(c);
                arriving += count * Exponentials.chance(model.curve(c).minusLogMiss(threshold) / count);
                meetings += model.curve(c).expectedCopies(threshold + LONGER * (model.maxThreshold() - threshold));
                nodes += count;
            }
        }
        if (!(arriving > 0) || copies > MOST_COPIES) {
            return 0;
        }
        double fails = 1 - Math.min(1, arriving / copies);
        double evened = missWithCap(meetings, copies, fails) / FastMath.exp(-arriving);
        // Counts of few nodes are binomial, and so more even to begin with.
        return (1 - evaluation.deliveryProbability()) * (1 - evened) * (1 - copies / nodes);
    }

    /** E[q^min(X, k)] for a Poisson X, where a mix of two caps k gives that mean number of copies. */
    private static double missWithCap(double meetings, double copies, double fails) {
        double miss = 1;
        double given = 0;
        double exactly = FastMath.exp(-meetings);
        double more = 1 - exactly;
        double allFailed = 1;
        for (int k = 1; given < copies && k <= 4 * MOST_COPIES; k++) {
            double taken = Math.max(0, Math.min(more, copies - given));
            miss -= taken * allFailed * (1 - fails);
            given += taken;
            allFailed *= fails;
            exactly *= meetings / k;
            more -= exactly;
        }
        return miss;
    }
}
