package dtn.policy.evaluation.multihop;

import dtn.policy.numerics.Exponentials;
import java.util.Arrays;

/**
 * The paper's Eq. (4): each class misses the sink in each slot with the mean of e^(−λ'Δ·carriers) at the slot's end.
 *
 * <p>A run records only the slots where its count of carriers changes. L is not a mean over runs, so its variance comes
 * from batch means.
 */
final class SlottedEstimator implements DeliveryEstimator {
    static final int BATCHES = 32;

    private static final int TABLED_CARRIERS = 1024;

    /** Sums of changes carry rounding error, so a smaller chance of missing in one slot cannot be told from this. */
    private static final double SMALLEST_MISS = 1e-12;

    private final ClassGroup group;
    private final double[] curveSeconds;
    private final double anyCopy;
    private final int slots;
    private final int batchRuns;
    private final double[][] deliversByCarriers;

    /** Per member and slot, by how much the sum over runs of the chance to deliver differs from the slot before. */
    private final double[][] batchChanges;

    private final double[][] allChanges;
    private final double[] afterSlots;
    private final RunningVariance batches = new RunningVariance();
    private int runs;

    /** The source hands over no copy at all with probability e^(−offers). */
    SlottedEstimator(ClassGroup group, double offers, double[] curveSeconds, int plannedRuns) {
        this.group = group;
        this.curveSeconds = curveSeconds;
        anyCopy = Exponentials.chance(offers);
        slots = group.slotsBy(group.horizonSeconds);
        batchRuns = Math.max(1, plannedRuns / BATCHES);
        deliversByCarriers = new double[group.size()][];
        for (int m = 0; m < group.size(); m++) {
            GroupMember member = group.members.get(m);
            deliversByCarriers[m] = new double[Math.min(member.nodes(), TABLED_CARRIERS) + 1];
            Arrays.setAll(deliversByCarriers[m], carriers -> delivers(member, carriers));
        }
        batchChanges = new double[group.size()][slots];
        allChanges = new double[group.size()][slots];
        afterSlots = new double[slots + 1];
    }

    @Override
    public void add(ClassCarriers[] run) {
        for (int m = 0; m < run.length; m++) {
            record(m, run[m]);
        }
        if (++runs % batchRuns == 0) {
            batches.add(accumulate(batchChanges, batchRuns));
            closeBatch();
        }
    }

    private void record(int member, ClassCarriers relays) {
        int lifeSlots = group.slotsBy(relays.member.lifeSeconds());
        int count = relays.takenSeconds.size();
        double[] table = deliversByCarriers[member];
        double before = 0;
        for (int taken = 0, dropped = 0; dropped < count; ) {
            int takeSlot = taken < count ? slotOf(relays, taken) : slots;
            int dropSlot = slotOf(relays, dropped) + lifeSlots;
            int slot = Math.min(takeSlot, dropSlot);
            if (slot >= slots) {
                return;
            }
            if (takeSlot <= dropSlot) {
                taken++;
            } else {
                dropped++;
            }
            int carriers = taken - dropped;
            double after = carriers < table.length ? table[carriers] : delivers(relays.member, carriers);
            batchChanges[member][slot] += after - before;
            before = after;
        }
    }

    private int slotOf(ClassCarriers relays, int copy) {
        return (int) (relays.takenSeconds.get(copy) / group.slotSeconds);
    }

    private double delivers(GroupMember member, int carriers) {
        return Exponentials.chance(carriers * member.rates().sinkPerSecond() * group.slotSeconds);
    }

    private void closeBatch() {
        for (int m = 0; m < allChanges.length; m++) {
            for (int slot = 0; slot < slots; slot++) {
                allChanges[m][slot] += batchChanges[m][slot];
                batchChanges[m][slot] = 0;
            }
        }
    }

    /** Fills {@link #afterSlots} and returns L. */
    private double accumulate(double[][] changes, int runCount) {
        double[] sums = new double[changes.length];
        double[] terms = new double[changes.length];
        for (int slot = 0; slot < slots; slot++) {
            afterSlots[slot + 1] = afterSlots[slot];
            for (int m = 0; m < changes.length; m++) {
                if (changes[m][slot] != 0) {
                    sums[m] += changes[m][slot];
                    double delivers = anyCopy * sums[m] / runCount;
                    terms[m] = GroupDelivery.minusLogMiss(delivers, Math.max(SMALLEST_MISS, 1 - delivers));
                }
                afterSlots[slot + 1] += terms[m];
            }
        }
        return afterSlots[slots];
    }

    @Override
    public GroupDelivery result() {
        closeBatch();
        accumulate(allChanges, runs);
        return GroupDelivery.onSlots(group, afterSlots, batches.varianceOfMean(), curveSeconds);
    }
}
