package dtn.policy.evaluation.fleet;

import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.cursors.LongLongCursor;
import dtn.policy.trace.Micros;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What became of the packets of one replay, or of several over the same time. */
public final class FleetOutcome {
    private final List<NodeTally> nodes;
    private final BitSet delivered = new BitSet();
    private final LongLongHashMap firstArrivals = new LongLongHashMap();
    int packets;
    double delaySeconds;
    long copies;
    double copyJoules;

    /** The time over which the packets were created, in all replays together. Energy is stated per day of it. */
    double trafficSeconds;

    private int replays = 1;

    /** How often a node looked at one of its copies for one neighbour. */
    long looks;

    /** How many of the delivered packets first arrived by a path on which one node handed them to another. */
    public record Hop(int from, int to, long packets) {}

    FleetOutcome(int nodeCount) {
        nodes = Stream.generate(NodeTally::new).limit(nodeCount).toList();
    }

    /** Pools replays of equally many packets, each born a little later than its like in the replay before. */
    public static FleetOutcome pooled(List<FleetOutcome> parts) {
        FleetOutcome all = new FleetOutcome(parts.get(0).nodes.size());
        all.replays = parts.size();
        for (int i = 0; i < parts.size(); i++) {
            FleetOutcome part = parts.get(i);
            int offset = i;
            part.delivered.stream().forEach(packet -> all.delivered.set(packet * parts.size() + offset));
            for (LongLongCursor hop : part.firstArrivals) {
                all.firstArrivals.addTo(hop.key, hop.value);
            }
            all.packets += part.packets;
            all.delaySeconds += part.delaySeconds;
            all.copies += part.copies;
            all.copyJoules += part.copyJoules;
            all.trafficSeconds += part.trafficSeconds;
            IntStream.range(0, all.nodes.size()).forEach(node -> all.node(node).add(part.node(node)));
        }
        return all;
    }

    void recordDelivery(long packet, int source, long delayMicros) {
        delivered.set(Math.toIntExact(packet));
        node(source).delivered++;
        delaySeconds += Micros.toSeconds(delayMicros);
    }

    void recordHop(int from, int to) {
        firstArrivals.addTo((long) from << Integer.SIZE | to, 1);
    }

    public int packets() {
        return packets;
    }

    public boolean wasDelivered(int packet) {
        return delivered.get(packet);
    }

    public double delivery() {
        return (double) delivered.cardinality() / packets;
    }

    /** The delivered share of each run of so many consecutive packets. The last run takes any that are left over. */
    public double[] deliveryByRun(int length) {
        int runs = Math.max(1, packets / length);
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    int to = run + 1 == runs ? packets : (run + 1) * length;
                    return (double) delivered.get(run * length, to).cardinality() / (to - run * length);
                })
                .toArray();
    }

    public OptionalDouble meanDelaySeconds() {
        return delivered.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(delaySeconds / delivered.cardinality());
    }

    /** Attempts on relays, by all nodes, for one packet. */
    public double meanCopies() {
        return (double) copies / packets;
    }

    /** What those attempts cost. */
    public double copyJoulesPerPacket() {
        return copyJoules / packets;
    }

    /** With deliveries and signaling. */
    public double joulesPerPacket() {
        return nodes.stream().mapToDouble(node -> node.joules).sum() / packets;
    }

    /** The time over which the packets of one replay were created. */
    public double trafficSeconds() {
        return trafficSeconds / replays;
    }

    public NodeTally node(int node) {
        return nodes.get(node);
    }

    public double joulesPerDay(int node) {
        return node(node).joules * FleetReplay.SECONDS_PER_DAY / trafficSeconds;
    }

    /** The busiest first. */
    public List<Hop> firstArrivals() {
        List<Hop> hops = new ArrayList<>();
        for (LongLongCursor hop : firstArrivals) {
            hops.add(new Hop((int) (hop.key >>> Integer.SIZE), (int) hop.key, hop.value));
        }
        hops.sort(Comparator.comparingLong((Hop hop) -> -hop.packets)
                .thenComparingInt(Hop::from)
                .thenComparingInt(Hop::to));
        return hops;
    }
}
