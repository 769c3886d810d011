package dtn.policy.evaluation.multihop;

import com.carrotsearch.hppc.DoubleArrayList;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import java.util.Arrays;
import org.hipparchus.util.FastMath;

/**
 * The distribution of a chain's state as time passes, by uniformization (Jensen, 1953): a Poisson mixture of the steps
 * of a discrete chain. Every term is non-negative, so small chances keep their relative accuracy. Call {@link #burst}
 * once, then {@link #advance} for each stretch of time.
 *
 * <p>Each state's probability is split in two, by whether a carrier has met the sink yet. Expected copies are the flow
 * through each move: its rate times the time spent in its state.
 */
final class Uniformization {
    /** Keeps the first Poisson weight, e^(−steps), far from underflow. */
    private static final double MAX_MEAN_STEPS = 400;

    private static final double TRUNCATION = 1e-13;
    private static final int MOVES_BETWEEN_CLOCK_READS = 50_000;

    final double[] missed;
    final double[] delivered;
    final double[] sourceCopies;
    final double[] relayCopies;

    private final ChainStates states;
    private final TimeLimit timeLimit;
    private final double[] sinkRate;
    private final double[] inSinkRange;
    private final double[] moveRate;
    private final double[] exitRate;
    private final double[] secondsIn;
    private double[] stepMissed;
    private double[] stepDelivered;
    private double[] nextMissed;
    private double[] nextDelivered;
    private int movesUnclocked;

    /** Starts with no carriers. On slots the sink plays no part here, and all probability stays in {@link #missed}. */
    Uniformization(ClassGroup group, ChainStates states, TimeLimit timeLimit) {
        this.states = states;
        this.timeLimit = timeLimit;
        missed = new double[states.count];
        missed[0] = 1;
        delivered = new double[states.count];
        sourceCopies = new double[group.size()];
        relayCopies = new double[group.size()];
        sinkRate = new double[states.count];
        inSinkRange = new double[group.size()];
        for (int m = 0; !group.slotted && m < group.size(); m++) {
            inSinkRange[m] = group.members.get(m).rates().inSinkRange();
            double arrivals = group.members.get(m).rates().sinkArrivalsPerSecond();
            for (int s = 0; s < states.count; s++) {
                sinkRate[s] += arrivals * states.carriers[s * group.size() + m];
            }
        }
        moveRate = new double[states.target.length];
        exitRate = new double[states.count];
        secondsIn = new double[states.count];
        stepMissed = new double[states.count];
        stepDelivered = new double[states.count];
        nextMissed = new double[states.count];
        nextDelivered = new double[states.count];
    }

    /** The source's burst at time 0: a unit of time in which nothing else moves. */
    void burst(double[] sourcePressure) {
        flow(sourcePressure, 0, 1);
    }

    void advance(double[] sourcePressure, double seconds) {
        flow(sourcePressure, 1, seconds);
    }

    private void flow(double[] sourcePressure, double clockSpeed, double seconds) {
        double fastest = 0;
        for (int s = 0; s < states.count; s++) {
            exitRate[s] = 0;
            for (int move = states.firstMove[s]; move < states.firstMove[s + 1]; move++) {
                moveRate[move] = states.exposed[move] * sourcePressure[states.takerMember[move]]
                        + clockSpeed * states.relayRate[move];
                exitRate[s] += moveRate[move];
            }
            fastest = Math.max(fastest, exitRate[s] + clockSpeed * sinkRate[s]);
        }
        if (fastest < Double.MIN_NORMAL || fastest * seconds == 0) {
            return;
        }
        int stretches = (int) Math.ceil(fastest * seconds / MAX_MEAN_STEPS);
        double[] weights = poissonWeights(fastest * seconds / Math.max(1, stretches));
        Arrays.fill(secondsIn, 0);
        for (int stretch = 0; stretch < stretches; stretch++) {
            addPoissonMixture(weights, 1 / fastest, clockSpeed);
        }
        for (int s = 0; s < states.count; s++) {
            for (int move = states.firstMove[s]; move < states.firstMove[s + 1]; move++) {
                int member = states.takerMember[move];
                sourceCopies[member] += secondsIn[s] * states.exposed[move] * sourcePressure[member];
                relayCopies[member] += secondsIn[s] * clockSpeed * states.relayRate[move];
            }
        }
    }

    private void addPoissonMixture(double[] weights, double stepSeconds, double clockSpeed) {
        double[] laterWeight = new double[weights.length];
        for (int k = weights.length - 2; k >= 0; k--) {
            laterWeight[k] = laterWeight[k + 1] + weights[k + 1];
        }
        System.arraycopy(missed, 0, stepMissed, 0, states.count);
        System.arraycopy(delivered, 0, stepDelivered, 0, states.count);
        Arrays.fill(missed, 0);
        Arrays.fill(delivered, 0);
        for (int k = 0; k < weights.length; k++) {
            movesUnclocked += states.target.length;
            if (movesUnclocked >= MOVES_BETWEEN_CLOCK_READS) {
                OutOfTimeException.check(timeLimit);
                movesUnclocked = 0;
            }
            step(weights[k], laterWeight[k] * stepSeconds, stepSeconds, clockSpeed);
        }
    }

    /** Adds the current step to the mixture, and takes the next. */
    private void step(double weight, double stay, double stepSeconds, double clockSpeed) {
        for (int s = 0; s < states.count; s++) {
            double miss = stepMissed[s];
            double done = stepDelivered[s];
            stepMissed[s] = 0;
            stepDelivered[s] = 0;
            if (miss + done < Double.MIN_NORMAL) {
                continue;
            }
            missed[s] += weight * miss;
            delivered[s] += weight * done;
            secondsIn[s] += stay * (miss + done);
            for (int move = states.firstMove[s]; move < states.firstMove[s + 1]; move++) {
                double chance = moveRate[move] * stepSeconds;
                double atOnce = miss * inSinkRange[states.takerMember[move]];
                nextMissed[states.target[move]] += chance * (miss - atOnce);
                nextDelivered[states.target[move]] += chance * (done + atOnce);
            }
            double stays = Math.max(0, 1 - exitRate[s] * stepSeconds);
            double meetsSink = clockSpeed * sinkRate[s] * stepSeconds;
            nextMissed[s] += miss * Math.max(0, stays - meetsSink);
            nextDelivered[s] += done * stays + miss * meetsSink;
        }
        double[] emptied = stepMissed;
        stepMissed = nextMissed;
        nextMissed = emptied;
        emptied = stepDelivered;
        stepDelivered = nextDelivered;
        nextDelivered = emptied;
    }

    /** A delivery takes at least two steps, so what is cut off is small beside the chance of two. */
    private static double[] poissonWeights(double mean) {
        DoubleArrayList weights = new DoubleArrayList();
        double negligible = TRUNCATION * Math.min(1, mean * mean);
        double weight = FastMath.exp(-mean);
        while (weights.size() <= mean || weight > negligible) {
            weights.add(weight);
            weight *= mean / weights.size();
        }
        return weights.toArray();
    }
}
