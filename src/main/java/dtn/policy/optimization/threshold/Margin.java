package dtn.policy.optimization.threshold;

import com.carrotsearch.hppc.IntArrayList;
import dtn.policy.optimization.threshold.Restriction.OnClass;
import dtn.policy.optimization.threshold.Restriction.OnRadio;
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

    private final Block block;
    private final double share;
    private final double[] thresholds;
    private final IntArrayList riders = new IntArrayList();
    private double ridersJoules;
    private @Nullable Between largestRider;
    private @Nullable Between partial;

    /** A class that is a {@code share} of the way between its lot's two choices. */
    private record Between(Lot lot, int position, double share) {
        double mixedThreshold() {
            return lot.lean.threshold() + share * (lot.rich.threshold() - lot.lean.threshold());
        }
    }

    /** Writes the block's classes into {@code thresholds}. */
    Margin(Block block, double share, double[] thresholds) {
        this.block = block;
        this.share = share;
        this.thresholds = thresholds;
        double spare = 0;
        for (Lot lot : block.lots) {
            spare += rides(lot) ? 0 : share * lot.count * Math.max(0, lot.addedJoules());
        }
        ridersJoules = block.joulesPerSlot * (block.richSlots - block.leanSlots);
        double stop = moves() ? mixedSlots() : Double.POSITIVE_INFINITY;
        for (Lot lot : block.lots) {
            if (rides(lot)) {
                ride(lot, stop);
            } else {
                spare = changeOver(lot, spare, stop);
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

    /** The classes in between that have the most energy to play with. They have one threshold. */
    int[] classes() {
        return partial != null && (riders.isEmpty() || partial.lot.addedJoules() > ridersJoules)
                ? new int[] {partial.lot.member(partial.position)}
                : riders.toArray();
    }

    /** The most useful way to separate the two choices. */
    @Nullable
    Cut cut(double price) {
        Cut onClass = Cut.better(cutClass(partial, price), cutClass(largestRider, price));
        double slots = block.richSlots - block.leanSlots;
        double at = inside(block.lots.get(0), block.leanSlots, block.richSlots, mixedSlots());
        if (Double.isNaN(at)) {
            return onClass;
        }
        double worth = price * block.joulesPerSlot * Math.abs(slots) * share * (1 - share);
        return Cut.better(onClass, new Cut(OnRadio.branch(block, at, (share > 0.5) == (slots > 0)), worth));
    }

    /** Cuts where the class settled, if it can: a policy that meets the goal exactly then ends both halves. */
    private @Nullable Cut cutClass(@Nullable Between between, double price) {
        if (between == null) {
            return null;
        }
        Lot lot = between.lot;
        double mixed = between.mixedThreshold();
        double settled = thresholds[lot.member(between.position)];
        boolean settledInside = settled > lot.lean.threshold() && settled < lot.rich.threshold();
        double at = inside(lot, lot.lean.threshold(), lot.rich.threshold(), settledInside ? settled : mixed);
        if (Double.isNaN(at)) {
            return null;
        }
        double surcharge = block.tossed == null ? 0 : block.joulesPerSlot * block.tossed.slots(mixed);
        double worth = lot.lean.net(price)
                + between.share * (lot.rich.net(price) - lot.lean.net(price))
                - (lot.envelope.trueNet(mixed, price) - price * surcharge);
        return new Cut(
                OnClass.branch(block, lot.envelope, lot.firstRank + between.position, at, between.share > 0.5), worth);
    }

    /** A point strictly between two others, near {@code wanted}, or NaN. */
    private static double inside(Lot lot, double one, double other, double wanted) {
        double from = Math.min(one, other);
        double to = Math.max(one, other);
        double clearance = CLEARANCE * (to - from);
        double at = lot.envelope.branchNear(from, to, Math.max(from + clearance, Math.min(to - clearance, wanted)));
        return at > from && at < to ? at : Double.NaN;
    }

    private double mixedSlots() {
        return block.leanSlots + share * (block.richSlots - block.leanSlots);
    }

    private boolean moves() {
        return block.leanSlots != block.richSlots;
    }

    private boolean rides(Lot lot) {
        return moves() && lot.lean.threshold() == block.leanSlots && lot.rich.threshold() == block.richSlots;
    }

    private void ride(Lot lot, double stop) {
        for (int i = 0; i < lot.count; i++) {
            thresholds[lot.member(i)] = stop;
            riders.add(lot.member(i));
        }
        ridersJoules += lot.count * lot.addedJoules();
        if (largestRider == null || lot.addedJoules() > largestRider.lot.addedJoules()) {
            largestRider = new Between(lot, Math.min(lot.count - 1, (int) (share * lot.count)), share);
        }
    }

    /** Gives the rich choice to as many of a lot as {@code spare} joules pay for, and returns what is left. */
    private double changeOver(Lot lot, double spare, double stop) {
        double added = lot.addedJoules();
        double lean = Math.min(stop, lot.envelope.thresholdNear(lot.lean));
        double rich = lot.rich.equals(lot.lean) ? lean : Math.min(stop, lot.envelope.thresholdNear(lot.rich));
        int changed =
                added <= 0 ? lot.count : partial != null ? 0 : (int) Math.max(0, Math.min(lot.count, spare / added));
        for (int i = 0; i < lot.count; i++) {
            thresholds[lot.member(i)] = i < changed ? rich : lean;
        }
        if (changed < lot.count && partial == null) {
            partial = new Between(lot, changed, Math.max(0, spare / added - changed));
            thresholds[lot.member(changed)] = Math.min(stop, partial.mixedThreshold());
        }
        return spare - changed * Math.max(0, added);
    }
}
