package dtn.policy.evaluation.rule;

import dtn.policy.numerics.Exponentials;
import java.util.Arrays;
import org.hipparchus.util.FastMath;

/**
 * Draws the hand-overs of one packet after another, at a cost that does not grow with the number of relays.
 *
 * <p>Only meetings that lead to a copy are drawn. A class is <em>open</em> while the packet's value passes its step. A
 * relay without a copy is still <em>eligible</em> unless it was met while its class was closed. Given the history, such
 * relays are independent, each eligible with one chance e, so an open class hands over at the rate (relays without a
 * copy) × a × e. While the class is closed, e falls at the rate of contacts. While it is open, e falls by Bayes' rule,
 * since no hand-over is evidence against eligibility. As e only falls, its last known value bounds the rate, and the
 * hand-overs are drawn by thinning (Lewis and Shedler, 1979).
 *
 * <p>The relays in range at birth are the same process on a clock that runs from 0 to 1 for each class in turn.
 */
final class HandOverProcess {
    /** Sums over all packets played, by class and by radio. */
    final double[] allCopies;

    final double[] allSignalingSeconds;

    private final StepTable steps;
    private final double startingValue;
    private final SobolDraws draws;
    private final Pool[] pools;
    private final int[] radios;
    private double value;
    private double worth;
    private int copies;

    /** The integrated rate that is left until the next candidate for a hand-over. */
    private double wait;

    /** One class's relays during one packet. */
    private static final class Pool {
        final int index;
        final RelayProcess relays;
        final double birthRate;
        int withoutCopy;
        boolean open;
        double eligible;
        double knownAtSeconds;

        Pool(int index, RelayProcess relays) {
            this.index = index;
            this.relays = relays;
            birthRate = Exponentials.minusLogMiss(relays.inRange());
        }

        double rate() {
            return open ? withoutCopy * relays.arrivalRate() * eligible : 0;
        }

        void advanceTo(double seconds) {
            double elapsed = seconds - knownAtSeconds;
            knownAtSeconds = seconds;
            if (!open && elapsed > 0) {
                eligible *= FastMath.exp(-relays.contacts().sourceArrivalsPerSecond() * elapsed);
            } else if (eligible < 1 && elapsed > 0) {
                double unmet = eligible * FastMath.exp(-relays.arrivalRate() * elapsed);
                eligible = unmet / (unmet + (1 - eligible));
            }
        }
    }

    HandOverProcess(RuleModel model, StepTable steps, double startingValue, SobolDraws draws) {
        this.steps = steps;
        this.startingValue = startingValue;
        this.draws = draws;
        pools = Arrays.stream(steps.classesFor(startingValue))
                .mapToObj(c -> new Pool(c, model.classes().get(c)))
                .toArray(Pool[]::new);
        radios = Arrays.stream(pools)
                .mapToInt(pool -> pool.relays.radio())
                .distinct()
                .toArray();
        allCopies = new double[model.classes().size()];
        allSignalingSeconds = new double[model.radios().count()];
    }

    /** −ln of the chance that every copy of the last packet fails. */
    double worth() {
        return worth;
    }

    /** Plays one packet. False if it got too many copies to go on. */
    boolean play() {
        value = startingValue;
        worth = 0;
        copies = 0;
        wait = draws.nextWait();
        for (Pool pool : pools) {
            atBirth(pool);
        }
        double seconds = 0;
        int row = 0;
        while (row < steps.doneAt.length && value > steps.doneAt[row] && copies <= RuleSampler.MAX_COPIES) {
            double rate = openClasses(row, seconds);
            double left = Math.max(0, steps.untilSeconds[row] - seconds);
            boolean meets = wait < rate * left;
            double elapsed = meets ? wait / rate : left;
            for (int radio : radios) {
                allSignalingSeconds[radio] += value > steps.signalsAbove[row][radio] ? elapsed : 0;
            }
            seconds += elapsed;
            if (meets) {
                candidate(rate * draws.nextChoice(), row, seconds);
                wait = draws.nextWait();
            } else {
                wait -= rate * left;
                row++;
            }
        }
        return copies <= RuleSampler.MAX_COPIES;
    }

    private void atBirth(Pool pool) {
        pool.withoutCopy = pool.relays.nodes();
        pool.open = false;
        pool.knownAtSeconds = 0;
        double left = 1;
        while (value > steps.minValue[0][pool.index] && copies <= RuleSampler.MAX_COPIES) {
            double rate = pool.withoutCopy * pool.birthRate;
            if (wait >= rate * left) {
                wait -= rate * left;
                pool.eligible = 1;
                return;
            }
            left -= wait / rate;
            handOver(pool, 0, 0);
            wait = draws.nextWait();
        }
        double outOfRange = 1 - pool.relays.contacts().inSourceRange();
        pool.eligible = left == 1 ? outOfRange : FastMath.pow(outOfRange, left);
    }

    /** Opens and closes classes for the present value, and gives the sum of their bounds on the rate. */
    private double openClasses(int row, double seconds) {
        double rate = 0;
        double[] minValue = steps.minValue[row];
        for (Pool pool : pools) {
            if (pool.open != (value > minValue[pool.index])) {
                pool.advanceTo(seconds);
                pool.open = !pool.open;
            }
            rate += pool.rate();
        }
        return rate;
    }

    /** {@code draw}, below the sum of the bounds, picks the class, and what is left of it decides the thinning. */
    private void candidate(double draw, int row, double seconds) {
        double rest = draw;
        for (Pool pool : pools) {
            double bound = pool.rate();
            if (rest < bound) {
                pool.advanceTo(seconds);
                if (rest < pool.rate()) {
                    handOver(pool, row, seconds);
                }
                return;
            }
            rest -= bound;
        }
    }

    private void handOver(Pool pool, int row, double seconds) {
        pool.withoutCopy--;
        copies++;
        allCopies[pool.index]++;
        worth += pool.relays.worth(seconds);
        value *= steps.valueFactor[row][pool.index];
    }
}
