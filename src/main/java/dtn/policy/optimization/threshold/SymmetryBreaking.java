package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.optimization.threshold.Restriction.OnClass;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits sets of identical classes into {@link SymmetryGroup}s along a node's restrictions.
 *
 * <p>Symmetry is broken by ordering: identical classes are ranked by falling threshold, which loses no optimum. A limit
 * on one rank then binds all ranks on one side of it, so a branch decides how many classes pass a threshold and never
 * which. Limits also carry over between classes of which one dominates the other.
 */
final class SymmetryBreaking {
    private final List<SymmetryGroup> unrestricted = new ArrayList<>();

    private final DeliveryModel model;

    SymmetryBreaking(DeliveryModel model, List<OuterApproximation> approximations) {
        this.model = model;
        for (OuterApproximation approximation : approximations) {
            unrestricted.add(
                    new SymmetryGroup(approximation, 0, approximation.members.length, 0, model.maxThreshold()));
        }
    }

    /** Adds the groups, with no threshold above {@code cap}. False if some class has no threshold left. */
    boolean fill(List<SymmetryGroup> groups, List<OnClass> restrictions, double cap) {
        List<OnClass> own = new ArrayList<>();
        for (SymmetryGroup whole : unrestricted) {
            OuterApproximation approximation = whole.approximation;
            double low = 0;
            double high = cap;
            own.clear();
            for (int i = 0; i < restrictions.size(); i++) {
                OnClass limit = restrictions.get(i);
                if (limit.approximation() == approximation) {
                    own.add(limit);
                    continue;
                }
                double implied = model.impliedLimit(
                        limit.approximation().members[0], limit.slots(), limit.atLeast(), approximation.members[0]);
                low = limit.atLeast() ? Math.max(low, implied) : low;
                high = limit.atLeast() ? high : Math.min(high, implied);
            }
            if (own.isEmpty() && low == 0 && high >= whole.highest) {
                groups.add(whole);
            } else if (!split(approximation, own, low, high, groups)) {
                return false;
            }
        }
        return true;
    }

    private static boolean split(
            OuterApproximation approximation,
            List<OnClass> limits,
            double floor,
            double cap,
            List<SymmetryGroup> groups) {
        for (int rank = 0; rank < approximation.members.length; ) {
            double low = floor;
            double high = cap;
            int end = approximation.members.length;
            for (OnClass limit : limits) {
                if (limit.atLeast() && rank <= limit.rank()) {
                    low = Math.max(low, limit.slots());
                    end = Math.min(end, limit.rank() + 1);
                } else if (!limit.atLeast() && rank >= limit.rank()) {
                    high = Math.min(high, limit.slots());
                } else if (!limit.atLeast()) {
                    end = Math.min(end, limit.rank());
                }
            }
            if (low > high) {
                return false;
            }
            groups.add(new SymmetryGroup(approximation, rank, end - rank, low, high));
            rank = end;
        }
        return true;
    }
}
