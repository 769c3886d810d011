package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.optimization.threshold.Restriction.OnClass;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts sets of identical classes into {@link Lot}s along the restrictions on them.
 *
 * <p>Identical classes are ranked by falling threshold, which loses no policy. A limit on one rank then binds all ranks
 * on one side of it, so a branch decides how many classes pass a threshold and never which. Limits also carry
 * over to the classes that the model knows to be better or worse.
 */
final class Lots {
    private final List<Lot> unrestricted = new ArrayList<>();

    private final DeliveryModel model;

    Lots(DeliveryModel model, List<Envelope> envelopes) {
        this.model = model;
        for (Envelope envelope : envelopes) {
            unrestricted.add(new Lot(envelope, 0, envelope.members.length, 0, model.maxThreshold()));
        }
    }

    /** Adds the lots, with no threshold above {@code cap}. False if some class has no threshold left. */
    boolean fill(List<Lot> lots, List<OnClass> restrictions, double cap) {
        List<OnClass> own = new ArrayList<>();
        for (Lot whole : unrestricted) {
            Envelope envelope = whole.envelope;
            double low = 0;
            double high = cap;
            own.clear();
            for (int i = 0; i < restrictions.size(); i++) {
                OnClass limit = restrictions.get(i);
                if (limit.envelope() == envelope) {
                    own.add(limit);
                    continue;
                }
                double implied = model.impliedLimit(
                        limit.envelope().members[0], limit.slots(), limit.atLeast(), envelope.members[0]);
                low = limit.atLeast() ? Math.max(low, implied) : low;
                high = limit.atLeast() ? high : Math.min(high, implied);
            }
            if (own.isEmpty() && low == 0 && high >= whole.highest) {
                lots.add(whole);
            } else if (!cut(envelope, own, low, high, lots)) {
                return false;
            }
        }
        return true;
    }

    private static boolean cut(Envelope envelope, List<OnClass> limits, double floor, double cap, List<Lot> lots) {
        for (int rank = 0; rank < envelope.members.length; ) {
            double low = floor;
            double high = cap;
            int end = envelope.members.length;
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
            lots.add(new Lot(envelope, rank, end - rank, low, high));
            rank = end;
        }
        return true;
    }
}
