package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.optimization.threshold.Restriction.OnRadio;
import org.jspecify.annotations.Nullable;

/**
 * Signaling that a subproblem's choice owes but was not charged, because several of its classes randomize the last
 * slot.
 *
 * @param charged the slots that the relaxation charged
 * @param due the slots that the model charges
 */
record UnchargedSignaling(RadioSubproblem subproblem, double charged, double due) {
    private static final double CLEARANCE = 0.1;

    static UnchargedSignaling of(DeliveryModel model, RadioSubproblem subproblem, boolean over) {
        double charged = over ? subproblem.overSlots : subproblem.underSlots;
        double due = 0;
        for (SymmetryGroup group : subproblem.groups) {
            double threshold = (over ? group.over : group.under).threshold();
            charged += subproblem.randomized == null ? 0 : group.count * subproblem.randomized.slots(threshold);
            for (int i = 0; i < group.count; i++) {
                due = model.signalingSlots(due, threshold);
            }
        }
        return new UnchargedSignaling(subproblem, charged, due);
    }

    /**
     * First confines signaling to the slot in question, then narrows it there, which tightens {@link
     * RandomizedLastSlot}.
     */
    @Nullable
    BranchingCandidate branching(double price) {
        double least = subproblem.leastSlots;
        double most = subproblem.mostSlots;
        double whole = Math.floor(charged);
        double at = whole > least ? whole : whole + 1;
        if (at >= most) {
            double clearance = CLEARANCE * (most - least);
            at = Math.max(least + clearance, Math.min(most - clearance, (charged + due) / 2));
        }
        double boundDrop = price * subproblem.joulesPerSlot * (due - charged);
        return boundDrop > 0 && at > least && at < most
                ? new BranchingCandidate(OnRadio.branch(subproblem, at, charged > at), boundDrop)
                : null;
    }
}
