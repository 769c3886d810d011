package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.branchbound.Outcome;
import dtn.policy.optimization.branchbound.Relaxation.Side;
import dtn.policy.optimization.threshold.Restriction.OnClass;
import dtn.policy.optimization.threshold.Restriction.OnRadio;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Classes that choose together at a given price of energy, because they share a radio's signaling. All classes that
 * share nothing form one more block, whose signaling is free.
 */
final class Block {
    /** How often to tighten at one price before that price is worth finding again. */
    private static final int MAX_PASSES = 24;

    final double joulesPerSlot;
    final List<Lot> lots = new ArrayList<>();

    /** The range of slots for which the radio may signal. */
    double leastSlots;

    double mostSlots;

    /** The slots charged beside the lots' own joules, in the kept choices. */
    double leanSlots;

    double richSlots;

    /** Set while signaling is known to end inside one slot that classes toss for. */
    @Nullable
    TossedSlot tossed;

    private final Lots source;
    private final double maxThreshold;
    private final boolean tossesLastSlot;
    private final RiseSweep sweep = new RiseSweep();
    private double floor;
    private double chosenSlots;
    private boolean leanKept;
    private boolean richKept;

    Block(DeliveryModel model, List<Envelope> envelopes, double joulesPerSlot) {
        this.joulesPerSlot = joulesPerSlot;
        maxThreshold = model.maxThreshold();
        tossesLastSlot = model.tossesLastSlot() && joulesPerSlot > 0;
        source = new Lots(model, envelopes);
    }

    boolean tossesLastSlot() {
        return tossesLastSlot;
    }

    /** Applies those of the restrictions that concern this block. False if they contradict each other. */
    boolean restrictTo(List<Restriction> restrictions) {
        leastSlots = 0;
        mostSlots = maxThreshold;
        List<OnClass> onClasses = new ArrayList<>();
        for (Restriction restriction : restrictions) {
            if (restriction.block() != this) {
                continue;
            }
            if (restriction instanceof OnRadio limit && limit.atLeast()) {
                leastSlots = Math.max(leastSlots, limit.slots());
            } else if (restriction instanceof OnRadio limit) {
                mostSlots = Math.min(mostSlots, limit.slots());
            } else {
                onClasses.add((OnClass) restriction);
            }
        }
        lots.clear();
        if (leastSlots > mostSlots || !source.fill(lots, onClasses, mostSlots)) {
            return false;
        }
        tossed = tossesLastSlot && TossedSlot.holds(leastSlots, mostSlots)
                ? new TossedSlot(leastSlots, mostSlots, joulesPerSlot)
                : null;
        floor = leastSlots;
        for (Lot lot : lots) {
            floor = Math.max(floor, lot.lowest);
            if (tossed != null) {
                lot.envelope.addKnot(tossed.whole());
            }
        }
        return true;
    }

    void forget() {
        leanKept = false;
        richKept = false;
    }

    Outcome choose(double price) {
        if (tossed != null) {
            for (Lot lot : lots) {
                tossed.choose(lot, price);
            }
            chosenSlots = tossed.baseSlots();
        } else if (joulesPerSlot > 0) {
            chosenSlots = chooseTogether(price);
        } else {
            boolean between = leanKept && richKept;
            for (Lot lot : lots) {
                // What is best at both ends of a range of prices is best throughout.
                if (!between || !lot.lean.equals(lot.rich)) {
                    lot.choose(price);
                }
            }
        }
        double value = 0;
        double joules = joulesPerSlot * chosenSlots;
        for (Lot lot : lots) {
            value += lot.count * lot.chosen.value();
            joules += lot.count * lot.chosen.joules();
        }
        return new Outcome(value, joules);
    }

    /** Lets every lot choose freely, then stops the radio early if the slots saved are worth more than what is lost. */
    private double chooseTogether(double price) {
        Lot latest = lots.get(0);
        for (Lot lot : lots) {
            lot.choose(price);
            latest = lot.chosen.threshold() > latest.chosen.threshold() ? lot : latest;
        }
        if (latest.chosen.threshold() <= floor) {
            return floor;
        }
        double slotPrice = price * joulesPerSlot;
        double earliest = latest.earliestStop(price, slotPrice, floor);
        if (earliest == latest.chosen.threshold()) {
            return earliest;
        }
        sweep.reset(earliest);
        for (Lot lot : lots) {
            if (lot.chosen.threshold() > earliest) {
                lot.addRises(price, sweep);
            }
        }
        double stop = sweep.bestStop(slotPrice);
        for (Lot lot : lots) {
            if (lot.chosen.threshold() > stop) {
                lot.chooseUpTo(price, stop);
            }
        }
        return stop;
    }

    void keep(Side side) {
        for (Lot lot : lots) {
            lot.keep(side);
        }
        if (side == Side.LEAN) {
            leanKept = true;
            leanSlots = chosenSlots;
        } else {
            richKept = true;
            richSlots = chosenSlots;
        }
    }

    /** How much more the rich choice costs than the lean one. */
    double addedJoules() {
        double added = joulesPerSlot * (richSlots - leanSlots);
        for (Lot lot : lots) {
            added += lot.count * lot.addedJoules();
        }
        return added;
    }

    /** Splits the cells of the kept choices, then those around whatever is chosen in their place. */
    boolean tighten(double price, double allowance, TimeLimit timeLimit) {
        forget();
        boolean any = false;
        for (Lot lot : lots) {
            boolean split = lot.tightenKept(price, allowance);
            boolean again = joulesPerSlot == 0;
            for (int pass = 0; again && pass < MAX_PASSES; pass++) {
                lot.choose(price);
                again = lot.tightenAroundChoice(price, allowance, maxThreshold);
                split |= again;
            }
            if (split && timeLimit.passed()) {
                return true;
            }
            any |= split;
        }
        for (int pass = 0;
                joulesPerSlot > 0 && pass < MAX_PASSES && tightenTogether(price, allowance, timeLimit);
                pass++) {
            any = true;
        }
        return any;
    }

    private boolean tightenTogether(double price, double allowance, TimeLimit timeLimit) {
        choose(price);
        boolean any = false;
        for (Lot lot : lots) {
            boolean split = tossed == null
                    ? lot.tightenAroundChoice(price, allowance, chosenSlots)
                    : lot.tighten(lot.chosen, price, allowance);
            if (split && timeLimit.passed()) {
                return false;
            }
            any |= split;
        }
        return any;
    }
}
