package dtn.policy.optimization.threshold;

import dtn.policy.optimization.branchbound.Relaxation.Side;

/** Identical classes of consecutive ranks whose thresholds lie between the same two knots. They choose alike. */
final class Lot {
    /** A cell is split when it trails the choice by less than this share of its overshoot. */
    private static final double GRADING = 0.5;

    final Envelope envelope;
    final int firstRank;
    final int count;
    final double lowest;
    final double highest;

    Vertex chosen;
    Vertex lean;
    Vertex rich;

    /** Indices into the envelope, as it was when its last index was {@code locatedFor}. */
    private int low;

    private int high;
    private int bestIndex;
    private int locatedFor;

    /** The vertex at {@code bestIndex}, kept so that the same choice is the same object. */
    private Vertex best;

    Lot(Envelope envelope, int firstRank, int count, double lowest, double highest) {
        this.envelope = envelope;
        this.firstRank = firstRank;
        this.count = count;
        this.lowest = lowest;
        this.highest = highest;
        envelope.addKnot(lowest);
        envelope.addKnot(highest);
        best = envelope.vertex(0);
        chosen = best;
        lean = best;
        rich = best;
    }

    /** The class at a position in this lot. */
    int member(int position) {
        return envelope.members[firstRank + position];
    }

    void keep(Side side) {
        if (side == Side.LEAN) {
            lean = chosen;
        } else {
            rich = chosen;
        }
    }

    /** Chooses the earliest vertex with the best net value. At an infinite price, that is the first. */
    void choose(double price) {
        if (locatedFor != envelope.last()) {
            locatedFor = envelope.last();
            low = lowest == 0 ? 0 : envelope.knotUpTo(lowest);
            high = envelope.knotUpTo(highest);
            bestIndex = -1;
        }
        int index = bestUpTo(high, price);
        if (index != bestIndex) {
            bestIndex = index;
            best = envelope.vertex(index);
        }
        chosen = best;
    }

    /** After {@link #choose}: chooses again, among the points up to a threshold before that choice. */
    void chooseUpTo(double price, double cap) {
        int end = low;
        while (envelope.threshold(end + 1) <= cap) {
            end++;
        }
        chosen = envelope.vertex(bestUpTo(end, price));
        if (envelope.threshold(end) < cap && envelope.net(end + 1, price) > chosen.net(price)) {
            Vertex atCap = envelope.vertex(end).toward(envelope.vertex(end + 1), cap);
            chosen = atCap.net(price) > chosen.net(price) ? atCap : chosen;
        }
    }

    /**
     * After {@link #choose}: the threshold below which stopping the radio early costs this lot alone more than it saves,
     * at {@code slotPrice} a slot. It is the choice's own if stopping never pays.
     */
    double earliestStop(double price, double slotPrice, double floor) {
        double needed = count * best.net(price) - slotPrice * best.threshold();
        double before = floor;
        for (int i = low; i < bestIndex; i++) {
            boolean crossesFloor = envelope.threshold(i) < floor && envelope.threshold(i + 1) > floor;
            double net = Math.max(envelope.net(i, price), envelope.net(crossesFloor ? i + 1 : i, price));
            double stop = Math.max(floor, envelope.threshold(i));
            if (count * net - slotPrice * stop >= needed) {
                return before;
            }
            before = stop;
        }
        return best.threshold();
    }

    /** After {@link #choose}: tells the sweep how this lot's best net value grows with the radio's last slot. */
    void addRises(double price, RiseSweep sweep) {
        double record = envelope.net(low, price);
        for (int i = low; i < bestIndex; i++) {
            double from = envelope.net(i, price);
            double to = envelope.net(i + 1, price);
            if (to > record) {
                double width = envelope.threshold(i + 1) - envelope.threshold(i);
                double start = envelope.threshold(i) + width * (record - from) / (to - from);
                sweep.add(start, envelope.threshold(i + 1), count * (to - record));
                record = to;
            }
        }
    }

    double looseness(double price) {
        return count * Math.max(lean.looseness(price), rich.looseness(price));
    }

    /** How much more the rich choice costs than the lean one, for one class. */
    double addedJoules() {
        return rich.joules() - lean.joules();
    }

    boolean tightenKept(double price, double allowance) {
        boolean split = tighten(lean, price, allowance);
        return (!(split && rich.cellStart() == lean.cellStart()) && tighten(rich, price, allowance)) || split;
    }

    /** Splits the cell of a choice that is looser than allowed for one class. */
    boolean tighten(Vertex choice, double price, double allowance) {
        return choice.looseness(price) > allowance && envelope.split(choice);
    }

    /**
     * After a choice: splits its cell, and the cells up to {@code cap} that nearly tie with it. Left coarse, those would
     * win at the next price and let it move only a little.
     */
    boolean tightenAroundChoice(double price, double allowance, double cap) {
        double top = chosen.net(price);
        boolean any = false;
        // Backwards, since a split moves the vertices after it. So may those of another lot on this envelope.
        int first = locatedFor == envelope.last() ? low : envelope.knotUpTo(lowest);
        for (int corner = envelope.knotUpTo(highest) - 1; corner > first; corner -= 2) {
            if (envelope.threshold(corner - 1) == chosen.cellStart() && tighten(chosen, price, allowance)) {
                any = true;
            } else if (envelope.threshold(corner) <= cap
                    && top - envelope.net(corner, price) < GRADING * envelope.overshoot(corner)) {
                any |= tighten(envelope.vertex(corner), price, allowance);
            }
        }
        return any;
    }

    private int bestUpTo(int end, double price) {
        int index = low;
        double top = envelope.net(low, price);
        for (int i = low + 1; i <= end; i++) {
            double net = envelope.net(i, price);
            if (net > top) {
                index = i;
                top = net;
            }
        }
        return index;
    }
}
