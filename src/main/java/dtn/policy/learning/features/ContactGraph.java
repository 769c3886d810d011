package dtn.policy.learning.features;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Span;
import dtn.policy.trace.Trace;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Who met whom in a span, and when each node was about. A pair's tie is the square root of the number of periods of the
 * {@link BusyClock} in which it met, so a burst of contacts counts once and no single pair outweighs the rest.
 */
public final class ContactGraph {
    public final Span span;
    public final BusyClock clock;

    final ContactTable table;
    private final BitSet[] present;
    private final int[] peers;
    private final double[] squaredTies;
    private final IntArrayList lower = new IntArrayList();
    private final IntArrayList higher = new IntArrayList();
    private final FloatArrayList ties = new FloatArrayList();

    public ContactGraph(Trace trace, Span span) {
        this.span = span;
        table = trace.contacts();
        clock = new BusyClock(table, span);
        present = new BitSet[trace.nodes().count()];
        Arrays.setAll(present, node -> new BitSet());
        peers = new int[present.length];
        squaredTies = new double[present.length];
        BitSet periods = new BitSet();
        for (int contact = 0; contact < table.count(); contact++) {
            if (PairTimeline.overlaps(table, contact, span)) {
                clock.mark(periods, table.startMicros(contact), table.endMicros(contact));
            }
            if (!periods.isEmpty() && (contact + 1 == table.count() || table.isFirstOfPair(contact + 1))) {
                addPair(table.lowerNode(contact), table.higherNode(contact), periods);
                periods.clear();
            }
        }
    }

    private void addPair(int node, int other, BitSet periods) {
        lower.add(node);
        higher.add(other);
        ties.add((float) Math.sqrt(periods.cardinality()));
        for (int end : new int[] {node, other}) {
            present[end].or(periods);
            peers[end]++;
            squaredTies[end] += periods.cardinality();
        }
    }

    /** The periods in which a node met anyone. The set is shared: do not change it. */
    BitSet presence(int node) {
        return present[node];
    }

    public boolean hasSeen(int node) {
        return peers[node] > 0;
    }

    /** Whether most pairs leave both of two nodes out. They do not in a log that those two recorded. */
    public boolean reachesBeyond(int node, int other) {
        return 2 * (peers[node] + peers[other]) < ties.size();
    }

    public int peers(int node) {
        return peers[node];
    }

    /** Per node, how alike its ties and those of one node are: their cosine, without the tie between the two. */
    double[] similarityTo(int node) {
        double[] only = new double[present.length];
        only[node] = 1;
        double[] own = weightedTies(only);
        double[] similarity = weightedTies(own);
        for (int other = 0; other < similarity.length; other++) {
            double shared = own[other] * own[other];
            double lengths =
                    Math.sqrt(Math.max(1, squaredTies[other] - shared) * Math.max(1, squaredTies[node] - shared));
            similarity[other] = other == node ? 0 : similarity[other] / lengths;
        }
        return similarity;
    }

    /** Per node, the sum of its ties, each times the weight of the node at the other end. */
    double[] weightedTies(double[] weights) {
        double[] sums = new double[weights.length];
        for (int pair = 0; pair < ties.size(); pair++) {
            sums[lower.get(pair)] += ties.get(pair) * weights[higher.get(pair)];
            sums[higher.get(pair)] += ties.get(pair) * weights[lower.get(pair)];
        }
        return sums;
    }
}
