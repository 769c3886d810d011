package dtn.policy.trace;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much one node takes part in a trace.
 *
 * @param peers the nodes that it meets
 * @param contactSeconds the lengths of its contacts, added up
 */
public record NodeActivity(int node, int contacts, int peers, double contactSeconds) {

    /** The nodes with the most contacts, busiest first. */
    public static List<NodeActivity> busiest(Trace trace, int atMost) {
        int nodes = trace.nodes().activeCount();
        int[] counts = new int[nodes];
        int[] peers = new int[nodes];
        double[] micros = new double[nodes];
        ContactTable contacts = trace.contacts();
        for (int contact = 0; contact < contacts.count(); contact++) {
            for (int node : new int[] {contacts.lowerNode(contact), contacts.higherNode(contact)}) {
                counts[node]++;
                peers[node] += contacts.isFirstOfPair(contact) ? 1 : 0;
                micros[node] += (double) (contacts.endMicros(contact) - contacts.startMicros(contact));
            }
        }
        return IntStream.range(0, nodes)
                .mapToObj(node -> new NodeActivity(node, counts[node], peers[node], micros[node] / 1e6))
                .sorted(Comparator.comparingInt(NodeActivity::contacts).reversed())
                .limit(atMost)
                .toList();
    }
}
