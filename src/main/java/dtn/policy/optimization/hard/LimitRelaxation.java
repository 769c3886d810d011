package dtn.policy.optimization.hard;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.branchbound.Goal;
import dtn.policy.optimization.branchbound.Mix;
import dtn.policy.optimization.branchbound.Outcome;
import dtn.policy.optimization.branchbound.Relaxation;
import dtn.policy.optimization.branchbound.Room;
import dtn.policy.optimization.hard.Radio.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Policies with copy limits, relaxed by covering the stretches between a radio's {@link Stops}.
 *
 * <p>Branches are on a radio's total of copies and never on one class's, so classes that share a radio, however many
 * and however alike, do not multiply the nodes.
 */
final class LimitRelaxation implements Relaxation<Bound> {
    /** A branch on a threshold keeps this share of the distance from either choice. */
    private static final double CLEARANCE = 0.02;

    private final List<Radio> radios;
    private final Goal goal;
    private final TimeLimit timeLimit;
    private final Room room;
    private final LimitDraft draft;
    private boolean leanKept;
    private boolean richKept;
    private @Nullable Radio marginal;
    private double marginalShare;

    LimitRelaxation(DeliveryModel model, List<Radio> radios, Goal goal, TimeLimit timeLimit, Room room) {
        this.room = room;
        this.radios = radios;
        this.goal = goal;
        this.timeLimit = timeLimit;
        draft = new LimitDraft(model);
    }

    @Override
    public boolean restrictTo(List<Bound> bounds) {
        radios.forEach(Radio::release);
        bounds.forEach(bound -> bound.radio().restrict(bound));
        radios.forEach(Radio::locate);
        return true;
    }

    @Override
    public void forget() {
        leanKept = false;
        richKept = false;
    }

    @Override
    public Outcome choose(double price) {
        double value = 0;
        double joules = 0;
        for (Radio radio : radios) {
            // What is best at both ends of a range of prices is best throughout.
            if (!leanKept || !richKept || !radio.lean.equals(radio.rich)) {
                radio.choose(price);
            }
            value += radio.chosen.value();
            joules += radio.chosen.joules();
        }
        return new Outcome(value, joules);
    }

    @Override
    public void keep(Side side) {
        leanKept |= side == Side.LEAN;
        richKept |= side == Side.RICH;
        for (Radio radio : radios) {
            radio.keep(side);
        }
    }

    @Override
    public double looseness(double price) {
        double sum = 0;
        for (Radio radio : radios) {
            sum += radio.looseness();
        }
        return sum;
    }

    @Override
    public boolean tighten(double price, double allowance, TimeLimit until) {
        long loose = radios.stream().filter(radio -> radio.looseness() > 0).count();
        boolean any = false;
        for (Radio radio : radios) {
            any |= radio.tighten(price, allowance / (double) Math.max(1, loose), until);
        }
        return any;
    }

    /** Radios change over to their rich choice one at a time. The one left in between takes the side that is safe. */
    @Override
    public @Nullable Outcome round(Mix mix) {
        Radio between = null;
        double spare = mix.share() * (mix.rich().joules() - mix.lean().joules());
        for (Radio radio : radios) {
            double added = radio.rich.joules() - radio.lean.joules();
            Choice choice = between == null || added <= 0 ? radio.rich : radio.lean;
            if (between == null && added > 0 && added >= spare * (1 - Goal.ROUNDING)) {
                between = radio;
                marginalShare = Math.min(1, spare / added);
                choice = goal.inward() < 0 && !onlyStopDiffers(radio) ? radio.lean : radio.rich;
            }
            spare -= added;
            draft.set(radio, choice.stop(), choice.copies());
        }
        marginal = between;
        if (between != null && onlyStopDiffers(between)) {
            draft.settle(goal, List.of(between));
            if (!goal.admits(goal.excess(draft))) {
                draft.set(between, between.rich.stop(), between.rich.copies());
                draft.settle(goal, radios);
            }
        }
        if (goal instanceof Goal.Target && Math.abs(goal.excess(draft)) < Goal.ROUNDING) {
            draft.forgetValues();
        }
        return goal.admits(goal.excess(draft)) ? new Outcome(draft.value(), draft.joules()) : null;
    }

    @Override
    public boolean isFull() {
        return room.isFull();
    }

    @Override
    public Policy rounded() {
        return draft.policy();
    }

    @Override
    public @Nullable Branch<Bound> branch(Mix mix) {
        Radio radio = marginal;
        if (radio == null) {
            return null;
        }
        int fewer = Math.min(radio.lean.copies(), radio.rich.copies());
        int more = Math.max(radio.lean.copies(), radio.rich.copies());
        if (fewer < more) {
            double mixed = radio.lean.copies() + marginalShare * (radio.rich.copies() - radio.lean.copies());
            int most = Math.max(fewer, Math.min(more - 1, (int) mixed));
            return Branch.of(
                    new Bound(radio, true, most, false), new Bound(radio, true, most + 1, true), mixed - most > 0.5);
        }
        double from = radio.lean.stop().threshold;
        double to = radio.rich.stop().threshold;
        double clearance = CLEARANCE * (to - from);
        double at = Math.max(from + clearance, Math.min(to - clearance, from + marginalShare * (to - from)));
        return at > from && at < to && radio.stops.add(at, timeLimit)
                ? Branch.of(new Bound(radio, false, at, false), new Bound(radio, false, at, true), marginalShare > 0.5)
                : null;
    }

    private static boolean onlyStopDiffers(Radio radio) {
        return radio.lean.copies() == radio.rich.copies();
    }
}
