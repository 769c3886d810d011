package dtn.policy.solver.optimal;

import dtn.policy.solver.optimal.Restriction.OnClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts sets of identical classes into {@link Lot}s along the restrictions on them.
 *
 * <p>Identical classes are ranked by falling threshold, which loses no policy. A limit on one rank then binds all ranks
 * on one side of it, so a branch decides how many classes pass a threshold and never which.
 */
final class Lots {
    private final List<Lot> unrestricted = new ArrayList<>();

    Lots(List<Envelope> envelopes) {
        for (Envelope envelope : envelopes) {
            unrestricted.add(new Lot(envelope, 0, envelope.members.length, envelope.first, envelope.last));
        }
    }

    /** Adds the lots, with no threshold above {@code cap}. False if some class has no threshold left. */
    boolean fill(List<Lot> lots, List<OnClass> restrictions, double cap) {
        Map<Envelope, List<OnClass>> byEnvelope = new HashMap<>();
        for (OnClass limit : restrictions) {
            byEnvelope
                    .computeIfAbsent(limit.envelope(), unused -> new ArrayList<>())
                    .add(limit);
        }
        for (Lot whole : unrestricted) {
            List<OnClass> limits =
                    restrictions.isEmpty() ? List.of() : byEnvelope.getOrDefault(whole.envelope, List.of());
            if (limits.isEmpty() && cap >= whole.high.threshold) {
                lots.add(whole);
            } else if (!cut(whole.envelope, limits, cap, lots)) {
                return false;
            }
        }
        return true;
    }

    private static boolean cut(Envelope envelope, List<OnClass> limits, double cap, List<Lot> lots) {
        for (int rank = 0; rank < envelope.members.length; ) {
            double low = 0;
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
            Vertex lowKnot = envelope.knotAt(envelope.first, low);
            Vertex highKnot = high >= envelope.last.threshold ? envelope.last : envelope.knotAt(lowKnot, high);
            lots.add(new Lot(envelope, rank, end - rank, lowKnot, highKnot));
            rank = end;
        }
        return true;
    }
}
