package dtn.policy.optimization.rule;

import dtn.policy.evaluation.rule.RelayProcess;
import dtn.policy.evaluation.rule.RuleModel;
import dtn.policy.numerics.Exponentials;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * Packet values z at equal steps of ln z, on which losses are tabulated.
 *
 * <p>A loss W(z) is a minimum of functions "energy + z × miss probability", so it is concave in z. A chord between two
 * grid points therefore lies below it: interpolating a table of lower bounds gives a lower bound.
 *
 * <p>At and below the first point no copy pays for itself, so W(z) = z there. Where the grid cannot start so low, as
 * with free copies, W is taken as 0 there, which is a lower bound too.
 */
final class ValueGrid {
    /** How far in ln z the grid reaches past the value at which the dearest class starts to pay. */
    private static final double HEADROOM = 12;

    private static final double WIDEST = 36;

    private final double[] values;
    private final double logStep;

    /** W(z)/z at and below the first point. */
    private final double floorShare;

    /** Where z·e^(−worth) lies for any grid point z: between the points {@code below} and {@code below} − 1 steps down. */
    record Jump(int below, double lowerWeight, double factor) {}

    private ValueGrid(double lowest, double highest, int points, double floorShare) {
        this.floorShare = floorShare;
        logStep = FastMath.log(highest / lowest) / (points - 1);
        values = IntStream.range(0, points)
                .mapToDouble(i -> lowest * FastMath.exp(i * logStep))
                .toArray();
    }

    /** A grid for every budget, or nothing if no useful class costs anything. */
    static Optional<ValueGrid> of(RuleModel model, int points) {
        double firstCopyPays = Double.POSITIVE_INFINITY;
        double cheapest = Double.POSITIVE_INFINITY;
        double dearest = 0;
        for (RelayProcess relays : model.classes()) {
            if (relays.isUseful()) {
                double arrives = Exponentials.chance(relays.worth(0));
                double waiting = model.signalingWatts(relays.radio()) / (relays.nodes() * relays.arrivalRate());
                double pays = Math.min(1e100, (relays.copyJoules() + waiting) / arrives);
                firstCopyPays = Math.min(firstCopyPays, relays.copyJoules() / arrives);
                cheapest = pays > 0 ? Math.min(cheapest, pays) : cheapest;
                dearest = Math.max(dearest, pays);
            }
        }
        if (dearest == 0) {
            return Optional.empty();
        }
        double lowest = Math.max(Math.min(firstCopyPays, cheapest), cheapest * FastMath.exp(-HEADROOM));
        double highest = Math.min(dearest * FastMath.exp(HEADROOM), lowest * FastMath.exp(WIDEST));
        return Optional.of(new ValueGrid(lowest, highest, points, lowest <= firstCopyPays ? 1 : 0));
    }

    /** A grid from the same first point up to a lower value, which makes it finer. */
    ValueGrid upTo(double highest, int points) {
        return new ValueGrid(values[0], highest, points, floorShare);
    }

    int size() {
        return values.length;
    }

    double value(int point) {
        return values[point];
    }

    double highest() {
        return values[values.length - 1];
    }

    /** The value at a position between two points. */
    double valueAt(double position) {
        return values[0] * FastMath.exp(position * logStep);
    }

    /** The loss when nothing more can be done. */
    double[] lossAtDeadline() {
        double[] loss = values.clone();
        loss[0] *= floorShare;
        return loss;
    }

    Jump jump(double worth) {
        int whole = (int) Math.min(values.length, worth / logStep);
        double lowerWeight = Exponentials.chance(Math.max(0, worth - whole * logStep)) / Exponentials.chance(logStep);
        return new Jump(whole + 1, Math.min(1, lowerWeight), FastMath.exp(-worth));
    }

    /** The loss after a jump from a point, by the chord. */
    double lossAfter(Jump jump, int point, double[] loss) {
        int lower = point - jump.below;
        return lower < 0
                ? floorShare * values[point] * jump.factor
                : jump.lowerWeight * loss[lower] + (1 - jump.lowerWeight) * loss[lower + 1];
    }
}
