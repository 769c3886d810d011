package dtn.policy.solver.optimal;

import dtn.policy.solver.search.Relaxation.Side;

/** Identical classes of consecutive ranks whose thresholds lie between the same two knots. They choose alike. */
final class Lot {
    private static final double GRADING = 0.5;

    final Envelope envelope;
    final int firstRank;
    final int count;
    final Vertex low;
    final Vertex high;

    Vertex chosen;
    Vertex lean;
    Vertex rich;

    /** The vertices, and their values and joules side by side: with thousands of lots, following links misses the cache. */
    private Vertex[] vertices = {};

    private double[] packed = {};
    private int size;
    private int packedKnots;

    Lot(Envelope envelope, int firstRank, int count, Vertex low, Vertex high) {
        this.envelope = envelope;
        this.firstRank = firstRank;
        this.count = count;
        this.low = low;
        this.high = high;
        chosen = low;
        lean = low;
        rich = high;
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

    /** Chooses the earliest vertex with the best net value. */
    void choose(double price) {
        if (packedKnots != envelope.knots()) {
            pack();
        }
        int best = 0;
        double bestNet = packed[0] - price * packed[1];
        for (int i = 1; i < size; i++) {
            double net = packed[2 * i] - price * packed[2 * i + 1];
            if (net > bestNet) {
                best = i;
                bestNet = net;
            }
        }
        chosen = vertices[best];
    }

    private void pack() {
        packedKnots = envelope.knots();
        if (vertices.length < 2 * packedKnots) {
            vertices = new Vertex[4 * packedKnots];
            packed = new double[2 * vertices.length];
        }
        size = 0;
        for (Vertex vertex = low; size == 0 || vertices[size - 1] != high; vertex = vertex.next) {
            packed[2 * size] = vertex.value;
            packed[2 * size + 1] = vertex.joules;
            vertices[size++] = vertex;
        }
    }

    /** Chooses again, among the points up to a threshold that lies before the present choice. */
    void chooseUpTo(double price, double cap) {
        Vertex best = low;
        Vertex vertex = low;
        while (vertex.next.threshold <= cap) {
            vertex = vertex.next;
            best = vertex.net(price) > best.net(price) ? vertex : best;
        }
        if (vertex.threshold < cap && vertex.next.net(price) > best.net(price)) {
            Vertex atCap = vertex.onSegment(cap);
            best = atCap.net(price) > best.net(price) ? atCap : best;
        }
        chosen = best;
    }

    /**
     * The threshold below which stopping the radio early costs this lot alone more than it saves, at {@code slotPrice}
     * a slot. It is the present choice's own if stopping never pays.
     */
    double earliestStop(double price, double slotPrice, double floor) {
        double needed = count * chosen.net(price) - slotPrice * chosen.threshold;
        double before = floor;
        for (Vertex vertex = low; vertex != chosen; vertex = vertex.next) {
            boolean crossesFloor = vertex.threshold < floor && vertex.next.threshold > floor;
            double net = (crossesFloor ? Math.max(vertex.net(price), vertex.next.net(price)) : vertex.net(price));
            if (count * net - slotPrice * Math.max(floor, vertex.threshold) >= needed) {
                return before;
            }
            before = Math.max(floor, vertex.threshold);
        }
        return chosen.threshold;
    }

    /** Tells the sweep how this lot's best net value grows with the radio's last slot, up to the present choice. */
    void addRises(double price, RiseSweep sweep) {
        double record = low.net(price);
        for (Vertex vertex = low; vertex != chosen; vertex = vertex.next) {
            double from = vertex.net(price);
            double to = vertex.next.net(price);
            if (to > record) {
                double start =
                        vertex.threshold + (vertex.next.threshold - vertex.threshold) * (record - from) / (to - from);
                sweep.add(start, vertex.next.threshold, count * (to - record));
                record = to;
            }
        }
    }

    double looseness(double price) {
        return count * Math.max(lean.looseness(price), rich.looseness(price));
    }

    /** How much more the rich choice costs than the lean one, for one class. */
    double addedJoules() {
        return rich.joules - lean.joules;
    }

    /** Splits the cell of a choice that is looser than allowed for one class. */
    boolean tighten(Vertex choice, double price, double allowance) {
        return choice.looseness(price) > allowance && envelope.split(choice);
    }

    /**
     * Splits the chosen cell, and the cells up to {@code cap} that trail the choice by less than a share of their overshoot. Left
     * coarse, those would win at the next price and let it move only a little.
     */
    boolean tightenAroundChoice(double price, double allowance, double cap) {
        double best = chosen.net(price);
        boolean any = false;
        for (Vertex knot = low; knot != high && knot.threshold <= cap; ) {
            Vertex corner = knot.next;
            boolean holdsChoice = knot == chosen.knot && chosen.threshold > knot.threshold;
            knot = corner.next;
            if (holdsChoice && tighten(chosen, price, allowance)) {
                any = true;
            } else if (corner.threshold <= cap && best - corner.net(price) < GRADING * corner.overshoot()) {
                any |= tighten(corner, price, allowance);
            }
        }
        return any;
    }
}
