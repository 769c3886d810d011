package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RuleModel;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.util.FastMath;

/**
 * A bound on delivery that is tight when copies are few.
 *
 * <p>However many relays are used up, those of a class arrive no faster than N·a. A source that gets Poisson streams at
 * those rates can ignore some arrivals, and so imitate any rule on the true process. Its least loss W(z) is thus at most
 * any rule's energy + z × miss probability. By weak duality, a rule within the budget B misses with a probability of
 * at least (W(z) − B)/z, for every z.
 */
final class LagrangianBound {
    private static final int COARSE_POINTS = 200;
    private static final int COARSE_SLICES = 32;

    /** The fine pass steps this far in ln z, within the limits below. Finer steps lower the bound by about 0.0001. */
    private static final double FINE_LOG_STEP = 0.025;

    private static final int FEWEST_POINTS = 100;
    private static final int MOST_POINTS = 400;

    /** The fine pass has about this many slices times classes, within the limits below. */
    private static final int FINE_WORK = 6400;

    private static final int FEWEST_SLICES = 32;
    private static final int MOST_SLICES = 300;

    private final RuleModel model;
    private final double budgetJoules;
    private final TimeLimit timeLimit;
    private final BirthStage birth;
    private double leastMiss;

    private LagrangianBound(RuleModel model, double budgetJoules, TimeLimit timeLimit) {
        this.model = model;
        this.budgetJoules = budgetJoules;
        this.timeLimit = timeLimit;
        birth = new BirthStage(model);
    }

    /**
     * The least chance that all copies fail. A coarse pass finds the best z roughly, and a fine one up to there follows.
     *
     * @throws OutOfTimeException once the time is up
     */
    static double leastMiss(RuleModel model, double budgetJoules, TimeLimit timeLimit) {
        LagrangianBound bound = new LagrangianBound(model, budgetJoules, timeLimit);
        ValueGrid.of(model, COARSE_POINTS).ifPresent(coarse -> {
            double best = bound.bestValue(coarse, COARSE_SLICES);
            int slices = Math.max(
                    FEWEST_SLICES,
                    Math.min(MOST_SLICES, FINE_WORK / model.classes().size()));
            double steps = FastMath.log(2 * best / coarse.value(0)) / FINE_LOG_STEP;
            bound.bestValue(coarse.upTo(2 * best, (int) Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, steps))), slices);
        });
        return bound.leastMiss;
    }

    /** Raises {@link #leastMiss} by one pass, and gives the z that was best in it. */
    private double bestValue(ValueGrid grid, int slices) {
        BackwardPass pass = new BackwardPass(model, grid);
        double[] ages = Ages.even(model.network().deadlineSeconds(), slices);
        for (int slice = slices - 1; slice >= 0; slice--) {
            OutOfTimeException.check(timeLimit);
            double seconds = ages[slice + 1] - ages[slice];
            pass.stepBack(seconds, ages[slice], relays -> relays.nodes() * relays.arrivalRate() * seconds);
        }
        double[] loss = birth.lossBefore(grid, pass.loss());
        IntToDoubleFunction miss = point -> (loss[point] - budgetJoules) / grid.value(point);
        int best = 0;
        for (int point = 1; point < loss.length; point++) {
            best = miss.applyAsDouble(point) > miss.applyAsDouble(best) ? point : best;
        }
        leastMiss = Math.max(leastMiss, miss.applyAsDouble(best));
        return grid.value(best);
    }
}
