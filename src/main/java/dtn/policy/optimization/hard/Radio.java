package dtn.policy.optimization.hard;

import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.branchbound.Relaxation.Side;
import dtn.policy.optimization.hard.Stops.Stop;

/** One radio's choice at a price of energy: how many copies in all, and where to stop, each within a range. */
final class Radio {
    private static final int MAX_SPLITS = 12;

    final int[] classes;
    final Stops stops;
    Choice chosen;
    Choice lean;
    Choice rich;

    private final Technology technology;
    private final double maxThreshold;
    private int leastCopies;
    private int mostCopies;
    private double earliest;
    private double latest;
    private int first;
    private int last;

    /** A number of copies at a stop, with a value that covers the stretch up to the next stop. */
    record Choice(Stop stop, int copies, double value, double joules) {
        double looseness() {
            return Math.max(0, value - stop.exact.value(copies));
        }
    }

    Radio(Technology technology, int[] classes, Stops stops, double maxThreshold) {
        this.technology = technology;
        this.classes = classes;
        this.stops = stops;
        this.maxThreshold = maxThreshold;
        chosen = new Choice(stops.get(0), 0, 0, 0);
        lean = chosen;
        rich = chosen;
    }

    void release() {
        leastCopies = 0;
        mostCopies = Integer.MAX_VALUE;
        // Where signaling is free, there is no reason to stop early.
        earliest = technology.signalingJoulesPerSlot() > 0 ? 0 : maxThreshold;
        latest = maxThreshold;
    }

    void restrict(Bound bound) {
        if (bound.onCopies()) {
            leastCopies = bound.atLeast() ? Math.max(leastCopies, (int) bound.limit()) : leastCopies;
            mostCopies = bound.atLeast() ? mostCopies : Math.min(mostCopies, (int) bound.limit());
        } else {
            earliest = bound.atLeast() ? Math.max(earliest, bound.limit()) : earliest;
            latest = bound.atLeast() ? latest : Math.min(latest, bound.limit());
        }
    }

    /** Finds the stops of the range. Its ends are stops already, since branches are made at stops. */
    void locate() {
        first = stops.ceiling(earliest);
        last = stops.ceiling(latest);
    }

    void choose(double price) {
        if (Double.isInfinite(price)) {
            chosen = choice(first, leastCopies);
            return;
        }
        double copyPrice = price * technology.transmissionJoules();
        double slotPrice = price * technology.signalingJoulesPerSlot();
        int bestIndex = first;
        int bestCopies = leastCopies;
        double bestNet = Double.NEGATIVE_INFINITY;
        for (int index = first; index <= last; index++) {
            Allocations allocations = allocations(index);
            int copies = allocations.best(copyPrice, leastCopies, mostCopies);
            double net = allocations.value(copies) - copyPrice * copies - slotPrice * stops.get(index).threshold;
            if (net > bestNet) {
                bestIndex = index;
                bestCopies = copies;
                bestNet = net;
            }
        }
        chosen = choice(bestIndex, bestCopies);
    }

    void keep(Side side) {
        if (side == Side.LEAN) {
            lean = chosen;
        } else {
            rich = chosen;
        }
    }

    double looseness() {
        return Math.max(lean.looseness(), rich.looseness());
    }

    /** Splits the stretches behind the kept choices, then behind whatever is chosen in their place. */
    boolean tighten(double price, double allowance, TimeLimit timeLimit) {
        boolean any = split(lean, allowance, timeLimit);
        if (!any || rich.stop != lean.stop) {
            any |= split(rich, allowance, timeLimit);
        }
        boolean again = any;
        for (int splits = 0; again && splits < MAX_SPLITS; splits++) {
            choose(price);
            again = split(chosen, allowance, timeLimit);
        }
        return any;
    }

    private boolean split(Choice choice, double allowance, TimeLimit timeLimit) {
        if (choice.looseness() <= allowance) {
            return false;
        }
        double from = choice.stop.threshold;
        double to = stops.get(stops.ceiling(from) + 1).threshold;
        // The first slot has a kink at its end, and a looser cover than the rest.
        double at = from < 1 && 1 < to ? 1 : (from + to) / 2;
        boolean added = at > from && at < to && stops.add(at, timeLimit);
        locate();
        return added;
    }

    private Allocations allocations(int index) {
        return index == last ? stops.get(index).exact : stops.get(index).cover;
    }

    private Choice choice(int index, int copies) {
        Stop stop = stops.get(index);
        double value = allocations(index).value(copies);
        if (chosen.stop == stop && chosen.copies == copies && chosen.value == value) {
            return chosen;
        }
        double joules = technology.transmissionJoules() * copies + technology.signalingJoulesPerSlot() * stop.threshold;
        return new Choice(stop, copies, value, joules);
    }
}
