package dtn.policy.learning.fit;

import dtn.policy.evaluation.replay.NodeRoles;
import dtn.policy.evaluation.replay.ReplaySetup;
import dtn.policy.network.ContactRates;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Micros;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A class's contacts within the span, as plainly counted.
 *
 * @param rates contacts a second of one relay with one source and with one sink, and their mean length
 */
public record ContactCounts(long withSources, long withSinks, ContactRates rates) {

    /** Per class. */
    static List<ContactCounts> of(ReplaySetup setup) {
        NodeRoles roles = setup.roles();
        Counter counter = new Counter(roles);
        ContactTable table = setup.trace().contacts();
        for (int contact = 0; contact < table.count(); contact++) {
            long micros = Math.min(table.endMicros(contact), setup.span().toMicros())
                    - Math.max(table.startMicros(contact), setup.span().fromMicros());
            if (micros >= 0) {
                counter.add(table.lowerNode(contact), table.higherNode(contact), micros);
                counter.add(table.higherNode(contact), table.lowerNode(contact), micros);
            }
        }
        return IntStream.range(0, roles.classCount())
                .mapToObj(c -> counter.result(c, setup.span().seconds()))
                .toList();
    }

    private static final class Counter {
        private final NodeRoles roles;
        private final int[] isSource;
        private final int[] isSink;
        private final long[] withSources;
        private final long[] withSinks;
        private final double[] seconds;

        Counter(NodeRoles roles) {
            this.roles = roles;
            isSource = new int[roles.nodeCount()];
            isSink = new int[roles.nodeCount()];
            Arrays.setAll(isSource, node -> Math.min(1, roles.pairsFrom(node)));
            Arrays.setAll(isSink, node -> Math.min(1, roles.pairsTo(node)));
            withSources = new long[roles.classCount()];
            withSinks = new long[roles.classCount()];
            seconds = new double[roles.classCount()];
        }

        void add(int gateway, int relay, long micros) {
            int c = roles.classOf(relay);
            if (c != NodeRoles.NO_CLASS) {
                withSources[c] += isSource[gateway];
                withSinks[c] += isSink[gateway];
                seconds[c] += (isSource[gateway] + isSink[gateway]) * Micros.toSeconds(micros);
            }
        }

        ContactCounts result(int c, double spanSeconds) {
            ContactRates rates = new ContactRates(
                    (double) withSources[c] / links(c, isSource) / spanSeconds,
                    (double) withSinks[c] / links(c, isSink) / spanSeconds,
                    seconds[c] / (double) Math.max(1, withSources[c] + withSinks[c]));
            return new ContactCounts(withSources[c], withSinks[c], rates);
        }

        /** The pairs of a gateway and another node that is in the class, and at least 1. */
        private double links(int c, int[] isGateway) {
            double gateways = Arrays.stream(isGateway).sum();
            return Math.max(
                    1,
                    Arrays.stream(roles.relaysOf(c))
                            .mapToDouble(relay -> gateways - isGateway[relay])
                            .sum());
        }
    }
}
