package dtn.policy.solver.optimal;

import dtn.policy.solver.search.Relaxation.Side;

/** Identical classes of consecutive ranks whose thresholds lie between the same two knots. They choose alike. */
final class Lot {
    final Envelope envelope;
    final int firstRank;
    final int count;
    final Vertex low;
    final Vertex high;

    Vertex chosen;
    Vertex lean;
    Vertex rich;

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
        Vertex best = low;
        double bestNet = low.net(price);
        for (Vertex vertex = low; vertex != high; ) {
            vertex = vertex.next;
            double net = vertex.net(price);
            if (net > bestNet) {
                best = vertex;
                bestNet = net;
            }
        }
        chosen = best;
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

    /** Splits the cell of a choice that is looser than allowed for one class. */
    boolean tighten(Vertex choice, double price, double allowance) {
        return choice.looseness(price) > allowance && envelope.split(choice);
    }
}
