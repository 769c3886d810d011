package dtn.policy.evaluation.multihop;

import dtn.policy.numerics.Exponentials;
import java.util.Arrays;
import org.hipparchus.util.FastMath;

/** The exact model: a copy misses the sink with probability (1−p')·exp(−b·the time that it is held). */
final class ContinuousTimeEstimator implements DeliveryEstimator {
    private static final double SERIES_BELOW = 1e-5;

    private final double anyCopy;
    private final double noCopy;
    private final double[] hazardAtHandOver;
    private final double[] sinkRate;

    /** The curve's times, and then the deadline. */
    private final double[] seconds;

    private final double[] exposure;
    private final double[] delivered;
    private final double[] missed;
    private final RunningVariance atDeadline = new RunningVariance();

    /** The source hands over no copy at all with probability e^(−offers). */
    ContinuousTimeEstimator(ClassGroup group, double offers, double[] curveSeconds) {
        anyCopy = Exponentials.chance(offers);
        noCopy = FastMath.exp(-offers);
        hazardAtHandOver = group.members.stream()
                .mapToDouble(member -> Exponentials.minusLogMiss(member.rates().inSinkRange()))
                .toArray();
        sinkRate = group.members.stream()
                .mapToDouble(member -> member.rates().sinkArrivalsPerSecond())
                .toArray();
        seconds = Arrays.copyOf(curveSeconds, curveSeconds.length + 1);
        seconds[curveSeconds.length] = group.horizonSeconds;
        exposure = new double[seconds.length];
        delivered = new double[seconds.length];
        missed = new double[seconds.length];
    }

    @Override
    public void add(ClassCarriers[] run) {
        for (int m = 0; m < run.length; m++) {
            expose(m, run[m]);
        }
        double miss = 1;

        for (int i = 0; i < seconds.length; i++) {
            double x = exposure[i];
            exposure[i] = 0;
            miss = FastMath.exp(-x);
            missed[i] += miss;
            delivered[i] += x < SERIES_BELOW ? x * (1 - x / 2) : 1 - miss;
        }
        atDeadline.add(miss);
    }

    private void expose(int member, ClassCarriers relays) {
        double[] taken = relays.takenSeconds.buffer;
        double life = relays.member.lifeSeconds();
        int takenCount = 0;
        int droppedCount = 0;
        double takenSum = 0;
        double droppedSum = 0;
        for (int i = 0; i < seconds.length; i++) {
            while (takenCount < relays.takenSeconds.size() && taken[takenCount] <= seconds[i]) {
                takenSum += taken[takenCount++];
            }
            while (droppedCount < takenCount && taken[droppedCount] + life <= seconds[i]) {
                droppedSum += taken[droppedCount++];
            }
            double held = droppedCount * life + ((takenCount - droppedCount) * seconds[i] - (takenSum - droppedSum));
            exposure[i] += takenCount * hazardAtHandOver[member] + sinkRate[member] * Math.max(0, held);
        }
    }

    @Override
    public GroupDelivery result() {
        int last = seconds.length - 1;
        double[] curve = new double[last];
        Arrays.setAll(curve, this::minusLogMiss);
        double minusLogMiss = minusLogMiss(last);
        double error = anyCopy * Math.sqrt(atDeadline.varianceOfMean()) * FastMath.exp(minusLogMiss);
        return new GroupDelivery(minusLogMiss, error * error, curve);
    }

    private double minusLogMiss(int point) {
        double weight = anyCopy / atDeadline.count();
        return GroupDelivery.minusLogMiss(weight * delivered[point], noCopy + weight * missed[point]);
    }
}
