package dtn.policy.simulation;

/**
 * A contact at which a carrier could hand over the packet. Among simultaneous ones the shorter path goes first, and
 * then a random draw decides, so that the order of classes and nodes favours no one.
 *
 * @param hops the transfers that the copy would have behind it, this one included
 * @param draw the taker's number in [0, 1) for this packet
 * @param untilSeconds the last moment at which the giver would still try
 */
record Meeting(double seconds, int hops, double draw, int giver, int taker, int takerClass, double untilSeconds)
        implements Comparable<Meeting> {

    boolean withSource() {
        return hops == 1;
    }

    @Override
    public int compareTo(Meeting other) {
        if (seconds != other.seconds) {
            return seconds < other.seconds ? -1 : 1;
        }
        return hops != other.hops ? Integer.compare(hops, other.hops) : Double.compare(draw, other.draw);
    }
}
