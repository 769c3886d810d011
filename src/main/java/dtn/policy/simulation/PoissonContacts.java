package dtn.policy.simulation;

import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayRates;
import dtn.policy.numerics.CommonRandomNumbers;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Random contacts from time 0, as the exact model assumes them. A relay and the source, or the sink, alternate between
 * exponential spells out of range and in range, starting in the steady state. Other contacts are instants.
 *
 * <p>Each pair of nodes has a random stream of its own, drawn again from its start at every look-up. So only the pairs
 * that a scheme asks about cost anything, and all schemes get the same answers.
 */
final class PoissonContacts implements Contacts {
    static final int SOURCE = 0;
    static final int SINK = 1;
    private static final int FIRST_RELAY = 2;

    private final Link direct;
    private final Link[] withSource;
    private final Link[] withSink;
    private final RelayRates relayRates;
    private final int[] classOfNode;
    private final Roster roster;
    private final TimeLimit timeLimit;
    private final CommonRandomNumbers draws = new CommonRandomNumbers();
    private long runKey;

    /** The end of the contact that the last look-up found. */
    private double foundEnd;

    private record Link(double inRange, double meanGapSeconds, double meanContactSeconds) {}

    PoissonContacts(Network network, RelayRates relayRates, TimeLimit timeLimit) {
        this.relayRates = relayRates;
        this.timeLimit = timeLimit.sparingly();
        int classCount = network.classes().size();
        direct = new Link(0, 1 / network.directContactRatePerSecond(), 0);
        withSource = new Link[classCount];
        withSink = new Link[classCount];
        int[][] relaysByClass = new int[classCount][];
        int nodeCount = FIRST_RELAY;
        for (int c = 0; c < classCount; c++) {
            ContactRates rates =
                    ModelKind.EXACT.rates(network, network.classes().get(c));
            double length = rates.meanContactSeconds();
            withSource[c] = new Link(rates.inSourceRange(), 1 / rates.sourceArrivalsPerSecond(), length);
            withSink[c] = new Link(rates.inSinkRange(), 1 / rates.sinkArrivalsPerSecond(), length);
            int nodes = network.classes().get(c).nodes();
            relaysByClass[c] = IntStream.range(nodeCount, nodeCount + nodes).toArray();
            nodeCount += nodes;
        }
        classOfNode = new int[nodeCount];
        for (int c = 0, first = FIRST_RELAY; c < classCount; first += relaysByClass[c++].length) {
            Arrays.fill(classOfNode, first, first + relaysByClass[c].length, c);
        }
        roster = new Roster(nodeCount, relaysByClass, true);
    }

    Roster roster() {
        return roster;
    }

    /** Switches to the contacts that a key stands for. */
    void draw(long key) {
        runKey = key;
    }

    @Override
    public double firstContact(int node, int other, double fromSeconds, double untilSeconds) {
        OutOfTimeException.check(timeLimit);
        int low = Math.min(node, other);
        int high = Math.max(node, other);
        draws.restart(CommonRandomNumbers.key(runKey, ((long) high << 32) | low));
        if (low >= FIRST_RELAY) {
            double rate = relayRates.perSecond(classOfNode[low], classOfNode[high]);
            return first(new Link(0, 1 / rate, 0), fromSeconds, untilSeconds);
        }
        Link link = high == SINK ? direct : (low == SOURCE ? withSource : withSink)[classOfNode[high]];
        return first(link, fromSeconds, untilSeconds);
    }

    /** Relays meet for an instant. Only to tell whether a packet would fit, each such contact is given a length. */
    @Override
    public double contactEnd(int node, int other, double seconds) {
        if (Math.min(node, other) < FIRST_RELAY) {
            return firstContact(node, other, seconds, seconds) == NEVER ? seconds : foundEnd;
        }
        double mean =
                (withSource[classOfNode[node]].meanContactSeconds + withSource[classOfNode[other]].meanContactSeconds)
                        / 2;
        draws.restart(CommonRandomNumbers.key(runKey, Double.doubleToLongBits(seconds)));
        return seconds + mean * draws.nextExponential();
    }

    @Override
    public double nextContact(int node, int other, double seconds, double untilSeconds) {
        double end = Math.min(node, other) < FIRST_RELAY ? contactEnd(node, other, seconds) : seconds;
        return firstContact(node, other, Math.nextUp(end), untilSeconds);
    }

    private double first(Link link, double from, double until) {
        boolean startsInRange = link.inRange > 0 && draws.nextDouble() < link.inRange;
        double start = startsInRange ? 0 : link.meanGapSeconds * draws.nextExponential();
        while (start <= until) {

            double end =
                    link.meanContactSeconds > 0 ? start + link.meanContactSeconds * draws.nextExponential() : start;
            if (end >= from) {
                foundEnd = end;
                return Math.max(start, from);
            }
            OutOfTimeException.check(timeLimit);
            start = end + link.meanGapSeconds * draws.nextExponential();
        }
        return NEVER;
    }
}
