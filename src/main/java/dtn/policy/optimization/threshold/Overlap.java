package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.optimization.threshold.Restriction.OnRadio;
import org.jspecify.annotations.Nullable;

/**
 * Signaling that a block's choice owes but was not charged, because several of its classes toss for the last slot.
 *
 * @param charged the slots that the relaxation charged
 * @param due the slots that the model charges
 */
record Overlap(Block block, double charged, double due) {
    private static final double CLEARANCE = 0.1;

    static Overlap of(DeliveryModel model, Block block, boolean rich) {
        double charged = rich ? block.richSlots : block.leanSlots;
        double due = 0;
        for (Lot lot : block.lots) {
            double threshold = (rich ? lot.rich : lot.lean).threshold();
            charged += block.tossed == null ? 0 : lot.count * block.tossed.slots(threshold);
            for (int i = 0; i < lot.count; i++) {
                due = model.signalingSlots(due, threshold);
            }
        }
        return new Overlap(block, charged, due);
    }

    /** First confines signaling to the slot in question, then narrows it there, which tightens {@link TossedSlot}. */
    @Nullable
    Cut cut(double price) {
        double least = block.leastSlots;
        double most = block.mostSlots;
        double whole = Math.floor(charged);
        double at = whole > least ? whole : whole + 1;
        if (at >= most) {
            double clearance = CLEARANCE * (most - least);
            at = Math.max(least + clearance, Math.min(most - clearance, (charged + due) / 2));
        }
        double worth = price * block.joulesPerSlot * (due - charged);
        return worth > 0 && at > least && at < most ? new Cut(OnRadio.branch(block, at, charged > at), worth) : null;
    }
}
