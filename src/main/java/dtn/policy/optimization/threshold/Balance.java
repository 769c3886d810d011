package dtn.policy.optimization.threshold;

import com.carrotsearch.hppc.IntArrayList;
import dtn.policy.evaluation.twohop.CurvePoint;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.Policy;
import dtn.policy.optimization.branchbound.Found;
import dtn.policy.optimization.branchbound.Goal;
import dtn.policy.optimization.branchbound.Outcome;
import java.util.ArrayList;
import java.util.List;

/**
 * Sharpens the thresholds of a search's winner, since a gap of 1e-6 fixes them to only about 1e-3.
 *
 * <p>At an optimum, every threshold that can move both ways has the same <em>yield</em>, dL/dE. Newton's method makes the
 * yields equal. A step is kept only if it meets the goal and scores better, so nothing here affects the proof.
 */
final class Balance {
    private static final int MAX_STEPS = 4;

    /** A step that moves no threshold by this share leaves an error of about its square. */
    private static final double SMALL_STEP = 3e-3;

    /** The share of a threshold over which the change of its yield is measured. */
    private static final double DIFFERENCE = 1e-5;

    private final DeliveryModel model;
    private final Goal goal;

    /** Classes whose threshold moves as one. Slopes are per slot. */
    private record Lever(
            IntArrayList classes, double threshold, double joulesSlope, double yieldNow, double yieldSlope) {
        /** The joules that it takes up as its yield rises by 1. */
        double give() {
            return joulesSlope / yieldSlope;
        }
    }

    private Balance(DeliveryModel model, Goal goal) {
        this.model = model;
        this.goal = goal;
    }

    /** For a model that charges a radio up to its largest threshold. */
    static Found sharpen(DeliveryModel model, Goal goal, Found found) {
        return new Balance(model, goal).from(found);
    }

    private Found from(Found start) {
        Found best = start;
        double moved = 1;
        for (int step = 0; step < MAX_STEPS && moved > SMALL_STEP; step++) {
            double[] thresholds = best.policy().thresholds();
            List<Lever> levers = levers(thresholds);
            if (levers.size() < 2) {
                break;
            }
            Draft draft = new Draft(model, thresholds);
            moved = step(levers, draft);
            Outcome outcome = new Outcome(draft.value(), draft.joules());
            if (!goal.admits(goal.excess(outcome)) || goal.score(outcome) <= goal.score(best.outcome())) {
                break;
            }
            best = new Found(Policy.of(draft.thresholds), outcome, best.bound(), best.timedOut());
        }
        return best;
    }

    /**
     * Moves the levers to the common yield at which their energy is unchanged, and returns the largest move as a share of
     * its threshold. The lever with the most give is left to meet the goal, since its yield says least about its place.
     */
    private double step(List<Lever> levers, Draft draft) {
        Lever softest = levers.get(0);
        for (Lever lever : levers) {
            softest = Math.abs(lever.give()) > Math.abs(softest.give()) ? lever : softest;
        }
        double pull = 0;
        double give = 0;
        for (Lever lever : levers) {
            pull += lever.equals(softest) ? 0 : lever.give() * (lever.yieldNow - softest.yieldNow);
            give += lever.give();
        }
        double common = softest.yieldNow + pull / give;
        double largest = 0;
        for (Lever lever : levers) {
            double move = (common - lever.yieldNow) / lever.yieldSlope;
            if (!lever.equals(softest) && Double.isFinite(move)) {
                largest = Math.max(largest, Math.abs(move) / lever.threshold);
                for (int c : lever.classes.toArray()) {
                    draft.thresholds[c] = Math.max(0, Math.min(model.maxThreshold(), lever.threshold + move));
                }
            }
        }
        draft.settle(goal, softest.classes.toArray());
        return Math.max(largest, Math.abs(draft.thresholds[softest.classes.get(0)] / softest.threshold - 1));
    }

    /** The classes that keep a radio signaling are one lever, which pays for that. Any other class is its own. */
    private List<Lever> levers(double[] thresholds) {
        List<Lever> levers = new ArrayList<>();
        for (int radio = 0; radio < model.radios().count(); radio++) {
            double joulesPerSlot = model.radios().technology(radio).signalingJoulesPerSlot();
            double stop = model.signalingSlots(radio, thresholds);
            IntArrayList last = new IntArrayList();
            for (int c : model.radios().classesOn(radio)) {
                if (joulesPerSlot > 0 && thresholds[c] == stop) {
                    last.add(c);
                } else {
                    add(levers, new int[] {c}, thresholds[c], 0);
                }
            }
            if (!last.isEmpty()) {
                add(levers, last.toArray(), stop, joulesPerSlot);
            }
        }
        return levers;
    }

    /** Adds a lever unless it rests at an end or a kink, or is free. */
    private void add(List<Lever> levers, int[] classes, double threshold, double joulesPerSlot) {
        if (threshold == 0 || threshold == model.maxThreshold()) {
            return;
        }
        double earlier = threshold * (1 - DIFFERENCE);
        double value = 0;
        double joules = joulesPerSlot;
        double earlierValue = 0;
        double earlierJoules = joulesPerSlot;
        for (int c : classes) {
            CurvePoint here = model.curve(c).pointAt(threshold);
            if (here.slopeBefore() != here.slopeAfter()) {
                return;
            }
            CurvePoint before = model.curve(c).pointAt(earlier);
            double perCopy = model.copyJoules(c);
            value += here.slopeBefore();
            joules += perCopy * here.copySlopeBefore();
            earlierValue += before.slopeAfter();
            earlierJoules += perCopy * before.copySlopeAfter();
        }
        double yieldSlope = (value / joules - earlierValue / earlierJoules) / (threshold - earlier);
        if (Double.isFinite(yieldSlope)) {
            levers.add(new Lever(IntArrayList.from(classes), threshold, joules, value / joules, yieldSlope));
        }
    }
}
