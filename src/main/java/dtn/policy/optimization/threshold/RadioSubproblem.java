package dtn.policy.optimization.threshold;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.branchbound.Relaxation.Side;
import dtn.policy.optimization.branchbound.ValueAndCost;
import dtn.policy.optimization.threshold.Restriction.OnClass;
import dtn.policy.optimization.threshold.Restriction.OnRadio;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian subproblem of one radio: its classes choose together, because they share its signaling. All classes
 * that share nothing form one more subproblem, in which signaling is part of each class's own cost.
 *
 * <p>Call {@link #restrictTo} at each node, then {@link #choose} and {@link #keep} at each price.
 */
final class RadioSubproblem {
    /** How often to refine at one price before that price is worth finding again. */
    private static final int MAX_PASSES = 24;

    final double joulesPerSlot;
    final List<SymmetryGroup> groups = new ArrayList<>();

    /** The range of slots for which the radio may signal. */
    double leastSlots;

    double mostSlots;

    /** The slots charged beside the groups' own joules, in the kept choices. */
    double underSlots;

    double overSlots;

    /** Set while signaling is known to end inside one slot that classes randomize. */
    @Nullable
    RandomizedLastSlot randomized;

    private final SymmetryBreaking symmetry;
    private final double maxThreshold;
    private final boolean randomizesLastSlot;

    private final SignalingSweep sweep = new SignalingSweep();
    private double floor;
    private double chosenSlots;
    private boolean underKept;
    private boolean overKept;

    RadioSubproblem(DeliveryModel model, List<OuterApproximation> approximations, double joulesPerSlot) {
        this.joulesPerSlot = joulesPerSlot;
        maxThreshold = model.maxThreshold();
        randomizesLastSlot = model.randomizesLastSlot() && joulesPerSlot > 0;
        symmetry = new SymmetryBreaking(model, approximations);
    }

    boolean randomizesLastSlot() {
        return randomizesLastSlot;
    }

    /** Applies those of the restrictions that concern this subproblem. False if they contradict each other. */
    boolean restrictTo(List<Restriction> restrictions) {
        leastSlots = 0;
        mostSlots = maxThreshold;
        List<OnClass> onClasses = new ArrayList<>();
        for (Restriction restriction : restrictions) {
            if (restriction.subproblem() != this) {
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
        forget();
        groups.clear();
        if (leastSlots > mostSlots || !symmetry.fill(groups, onClasses, mostSlots)) {
            return false;
        }
        randomized = randomizesLastSlot && RandomizedLastSlot.holds(leastSlots, mostSlots)
                ? new RandomizedLastSlot(leastSlots, mostSlots, joulesPerSlot)
                : null;
        floor = leastSlots;
        for (SymmetryGroup group : groups) {
            floor = Math.max(floor, group.lowest);
            if (randomized != null) {
                group.approximation.addKnot(randomized.whole());
            }
        }
        return true;
    }

    /** After any change, the kept choices no longer say what is best between their prices. */
    private void forget() {
        underKept = false;
        overKept = false;
    }

    ValueAndCost choose(double price) {
        if (randomized != null) {
            for (SymmetryGroup group : groups) {
                randomized.choose(group, price);
            }
            chosenSlots = randomized.baseSlots();
        } else if (joulesPerSlot > 0) {
            chosenSlots = chooseTogether(price);
        } else {
            boolean between = underKept && overKept;
            for (SymmetryGroup group : groups) {
                // What is best at both ends of a range of prices is best throughout.
                if (!between || !group.under.equals(group.over)) {
                    group.choose(price);
                }
            }
        }
        double value = 0;
        double joules = joulesPerSlot * chosenSlots;
        for (SymmetryGroup group : groups) {
            value += group.count * group.chosen.value();
            joules += group.count * group.chosen.joules();
        }
        return new ValueAndCost(value, joules);
    }

    /**
     * Lets every group choose freely, then stops the radio early if the slots saved are worth more than what is lost.
     */
    private double chooseTogether(double price) {
        SymmetryGroup latest = groups.get(0);
        for (SymmetryGroup group : groups) {
            group.choose(price);
            latest = group.chosen.threshold() > latest.chosen.threshold() ? group : latest;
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
        for (SymmetryGroup group : groups) {
            if (group.chosen.threshold() > earliest) {
                group.addRamps(price, sweep);
            }
        }
        double stop = sweep.bestStop(slotPrice);
        for (SymmetryGroup group : groups) {
            if (group.chosen.threshold() > stop) {
                group.chooseUpTo(price, stop);
            }
        }
        return stop;
    }

    void keep(Side side) {
        for (SymmetryGroup group : groups) {
            group.keep(side);
        }
        if (side == Side.UNDER) {
            underKept = true;
            underSlots = chosenSlots;
        } else {
            overKept = true;
            overSlots = chosenSlots;
        }
    }

    /** How much more the over-budget choice costs than the under-budget one. */
    double addedJoules() {
        double added = joulesPerSlot * (overSlots - underSlots);
        for (SymmetryGroup group : groups) {
            added += group.count * group.addedJoules();
        }
        return added;
    }

    /** Splits the cells of the kept choices, then those around whatever is chosen in their place. */
    boolean refine(double price, double allowance, TimeLimit timeLimit) {
        forget();
        boolean any = false;
        for (SymmetryGroup group : groups) {
            boolean split = group.refineKept(price, allowance);
            boolean again = joulesPerSlot == 0;
            for (int pass = 0; again && pass < MAX_PASSES; pass++) {
                group.choose(price);
                again = group.refineAroundChoice(price, allowance, maxThreshold);
                split |= again;
            }
            if (split && timeLimit.passed()) {
                return true;
            }
            any |= split;
        }
        for (int pass = 0;
                joulesPerSlot > 0 && pass < MAX_PASSES && refineTogether(price, allowance, timeLimit);
                pass++) {
            any = true;
        }
        return any;
    }

    private boolean refineTogether(double price, double allowance, TimeLimit timeLimit) {
        choose(price);
        boolean any = false;
        for (SymmetryGroup group : groups) {
            boolean split = randomized == null
                    ? group.refineAroundChoice(price, allowance, chosenSlots)
                    : group.refine(group.chosen, price, allowance);
            if (split && timeLimit.passed()) {
                return false;
            }
            any |= split;
        }
        return any;
    }
}
