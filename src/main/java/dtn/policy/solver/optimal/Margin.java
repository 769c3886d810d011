package dtn.policy.solver.optimal;

import com.carrotsearch.hppc.IntArrayList;
import dtn.policy.solver.optimal.Restriction.OnClass;
import dtn.policy.solver.optimal.Restriction.OnRadio;
import dtn.policy.solver.search.Relaxation.Branch;
import org.jspecify.annotations.Nullable;

/**
 * A block's thresholds part of the way from its lean choice to its rich one.
 *
 * <p>Classes change over one at a time, so that at most one is left in between. <em>Riders</em> are the exception: they
 * forward for as long as the radio signals in both choices, and move along with it. Whatever is in between is the
 * margin. It takes up the rest of the budget, and it is where the search branches.
 */
final class Margin {
    /** A branch keeps this share of the distance from either choice. */
    private static final double CLEARANCE = 0.02;

    /** The radio is branched on when its signaling can explain this share of the gap. */
    private static final double RADIO_SHARE = 0.1;

    private final Block block;
    private final double share;
    private final double[] thresholds;
    private final IntArrayList riders = new IntArrayList();
    private @Nullable Lot lot;
    private int position;
    private double lotShare;
    private boolean partial;

    /** Writes the block's classes into {@code thresholds}. */
    Margin(Block block, double share, double[] thresholds) {
        this.block = block;
        this.share = share;
        this.thresholds = thresholds;
        double spare = 0;
        for (Lot each : block.lots) {
            spare += rides(each) ? 0 : share * each.count * Math.max(0, added(each));
        }
        double stop =
                moves() ? block.leanSlots + share * (block.richSlots - block.leanSlots) : Double.POSITIVE_INFINITY;
        for (Lot each : block.lots) {
            if (rides(each)) {
                ride(each, stop);
            } else {
                spare = changeOver(each, spare, stop);
            }
        }
    }

    /** Writes one of a block's kept choices into {@code thresholds}. */
    static void write(Block block, boolean rich, double[] thresholds) {
        for (Lot lot : block.lots) {
            double threshold = lot.envelope.thresholdNear(rich ? lot.rich : lot.lean);
            for (int i = 0; i < lot.count; i++) {
                thresholds[lot.member(i)] = threshold;
            }
        }
    }

    /** The classes in between. */
    int[] classes() {
        return partial && lot != null ? new int[] {lot.member(position)} : riders.toArray();
    }

    /** A positive threshold in the range of those classes. */
    double typicalThreshold() {
        return lot == null
                ? 0
                : thresholds[lot.member(position)] > 0 ? thresholds[lot.member(position)] : lot.rich.threshold;
    }

    /** Separates the two choices, near where the margin settled. {@code gap} is in value − price·joules. */
    @Nullable
    Branch<Restriction> branch(double price, double gap) {
        if (lot == null) {
            return null;
        }
        double slots = block.richSlots - block.leanSlots;
        double settled = thresholds[lot.member(position)];
        if (moves() && price * block.joulesPerSlot * Math.abs(slots) * share * (1 - share) > RADIO_SHARE * gap) {
            double at =
                    between(lot, block.leanSlots, block.richSlots, partial ? block.leanSlots + share * slots : settled);
            return Double.isNaN(at) ? null : OnRadio.branch(block, at, (share > 0.5) == (slots > 0));
        }
        double at = between(lot, lot.lean.threshold, lot.rich.threshold, settled);
        return Double.isNaN(at)
                ? null
                : OnClass.branch(block, lot.envelope, lot.firstRank + position, at, lotShare > 0.5);
    }

    /** A point strictly between two others, near {@code wanted}, or NaN. */
    private static double between(Lot lot, double one, double other, double wanted) {
        double from = Math.min(one, other);
        double to = Math.max(one, other);
        double clearance = CLEARANCE * (to - from);
        double at = lot.envelope.splitNear(from, to, Math.max(from + clearance, Math.min(to - clearance, wanted)));
        return at > from && at < to ? at : Double.NaN;
    }

    private boolean moves() {
        return block.leanSlots != block.richSlots;
    }

    private boolean rides(Lot each) {
        return moves() && each.lean.threshold == block.leanSlots && each.rich.threshold == block.richSlots;
    }

    private static double added(Lot each) {
        return each.rich.joules - each.lean.joules;
    }

    private void ride(Lot each, double stop) {
        for (int i = 0; i < each.count; i++) {
            thresholds[each.member(i)] = stop;
            riders.add(each.member(i));
        }
        if (!partial && (lot == null || added(each) > added(lot))) {
            lot = each;
            position = Math.min(each.count - 1, (int) (share * each.count));
            lotShare = share;
        }
    }

    /** Gives the rich choice to as many of a lot as {@code spare} joules pay for, and returns what is left. */
    private double changeOver(Lot each, double spare, double stop) {
        double added = added(each);
        double lean = Math.min(stop, each.envelope.thresholdNear(each.lean));
        double rich = each.rich == each.lean ? lean : Math.min(stop, each.envelope.thresholdNear(each.rich));
        int changed = added <= 0 ? each.count : partial ? 0 : (int) Math.min(each.count, spare / added);
        for (int i = 0; i < each.count; i++) {
            thresholds[each.member(i)] = i < changed ? rich : lean;
        }
        if (added > 0 && changed < each.count && !partial) {
            partial = true;
            lot = each;
            position = changed;
            lotShare = Math.max(0, spare / added - changed);
            thresholds[each.member(changed)] = lean + lotShare * (rich - lean);
        } else if (lot == null && each.rich.threshold != each.lean.threshold) {
            lot = each;
        }
        return spare - changed * Math.max(0, added);
    }
}
