package dtn.policy.solver.optimal;

import dtn.policy.model.DeliveryModel;
import dtn.policy.solver.optimal.Restriction.OnRadio;
import dtn.policy.solver.search.Relaxation.Branch;
import org.jspecify.annotations.Nullable;

/**
 * Signaling that a block's choice owes but was not charged, because several of its classes toss for the last slot.
 *
 * @param charged the slots that the relaxation charged
 * @param due the slots that the model charges
 * @param weight the choice's weight in the mix
 */
record Overlap(Block block, double charged, double due, double weight) {
    private static final double CLEARANCE = 0.1;

    static Overlap of(DeliveryModel model, Block block, boolean rich, double weight) {
        double charged = rich ? block.richSlots : block.leanSlots;
        double due = 0;
        for (Lot lot : block.lots) {
            double threshold = (rich ? lot.rich : lot.lean).threshold;
            charged += block.tossed == null ? 0 : lot.count * block.tossed.slots(threshold);
            for (int i = 0; i < lot.count; i++) {
                due = model.signalingSlots(due, threshold);
            }
        }
        return new Overlap(block, charged, due, weight);
    }

    double joules() {
        return weight * block.joulesPerSlot * (due - charged);
    }

    /** First confines signaling to the slot in question, then narrows it there, which tightens {@link TossedSlot}. */
    @Nullable
    Branch<Restriction> branch() {
        double least = block.leastSlots;
        double most = block.mostSlots;
        double whole = Math.floor(charged);
        double at = whole > least ? whole : whole + 1;
        if (at >= most) {
            double clearance = CLEARANCE * (most - least);
            at = Math.max(least + clearance, Math.min(most - clearance, (charged + due) / 2));
        }
        return at > least && at < most ? OnRadio.branch(block, at, charged > at) : null;
    }
}
