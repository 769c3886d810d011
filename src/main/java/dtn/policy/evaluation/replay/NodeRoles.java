package dtn.policy.evaluation.replay;

import dtn.policy.simulation.Roster;
import java.util.Arrays;
import java.util.List;

/** The parts that a trace's nodes play. A source or a sink may also be a relay, for the packets of other pairs. */
public final class NodeRoles {
    /** What {@link #classOf} returns for a node that is no relay. */
    public static final int NO_CLASS = -1;

    private final int[] sources;
    private final int[] sinks;
    private final int[][] relaysByClass;
    private final int[] classOfNode;
    private final boolean directContacts;
    private final long pairs;

    /**
     * Takes node numbers. No list repeats a node, and no node is in two classes.
     *
     * @param directContacts whether a contact of source and sink delivers the packet
     */
    public NodeRoles(
            int nodeCount,
            List<Integer> sources,
            List<Integer> sinks,
            List<List<Integer>> classes,
            boolean directContacts) {
        this.sinks = sorted(sinks);
        this.sources = Arrays.stream(sorted(sources))
                .filter(source -> sinkCount(source) > 0)
                .toArray();
        this.directContacts = directContacts;
        pairs = Arrays.stream(this.sources).mapToLong(this::sinkCount).sum();
        relaysByClass = classes.stream().map(NodeRoles::sorted).toArray(int[][]::new);
        classOfNode = new int[nodeCount];
        Arrays.fill(classOfNode, NO_CLASS);
        for (int c = 0; c < relaysByClass.length; c++) {
            for (int relay : relaysByClass[c]) {
                classOfNode[relay] = c;
            }
        }
    }

    private static int[] sorted(List<Integer> nodes) {
        return nodes.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    /** The sources that have a sink other than themselves. The array is shared: do not change it. */
    public int[] sources() {
        return sources;
    }

    public boolean isSource(int node) {
        return Arrays.binarySearch(sources, node) >= 0;
    }

    public boolean isSink(int node) {
        return Arrays.binarySearch(sinks, node) >= 0;
    }

    /** How many sinks a source sends to: all but itself. */
    int sinkCount(int source) {
        return sinks.length - (isSink(source) ? 1 : 0);
    }

    /** One of a source's sinks, by an index below {@link #sinkCount}. */
    int sink(int source, int index) {
        return sinks[index] >= source && isSink(source) ? sinks[index + 1] : sinks[index];
    }

    /** The pairs of a source and a different sink. */
    public long pairs() {
        return pairs;
    }

    /** The pairs in which a node is the source. */
    public int pairsFrom(int node) {
        return isSource(node) ? sinkCount(node) : 0;
    }

    /** The pairs in which a node is the sink. */
    public int pairsTo(int node) {
        return isSink(node) ? sources.length - (isSource(node) ? 1 : 0) : 0;
    }

    public int nodeCount() {
        return classOfNode.length;
    }

    public int classCount() {
        return relaysByClass.length;
    }

    /** The array is shared: do not change it. */
    public int[] relaysOf(int relayClass) {
        return relaysByClass[relayClass];
    }

    /** The relays that a class offers a packet, on average over the pairs, whose own two nodes never relay. */
    public double meanRelays(int relayClass) {
        double taken = Arrays.stream(relaysByClass[relayClass])
                .mapToDouble(node -> pairsFrom(node) + pairsTo(node))
                .sum();
        return relaysByClass[relayClass].length - taken / (double) pairs;
    }

    public int classOf(int node) {
        return classOfNode[node];
    }

    public boolean directContacts() {
        return directContacts;
    }

    Roster roster() {
        return new Roster(nodeCount(), relaysByClass, directContacts);
    }
}
