package dtn.policy.trace.fit;

import dtn.policy.model.ContactRates;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Micros;
import dtn.policy.trace.replay.Cast;
import dtn.policy.trace.replay.Setup;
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
    static List<ContactCounts> of(Setup setup) {
        Cast cast = setup.cast();
        Counter counter = new Counter(cast);
        ContactTable table = setup.trace().contacts();
        for (int contact = 0; contact < table.count(); contact++) {
            long micros = Math.min(table.endMicros(contact), setup.span().toMicros())
                    - Math.max(table.startMicros(contact), setup.span().fromMicros());
            if (micros >= 0) {
                counter.add(table.lowerNode(contact), table.higherNode(contact), micros);
                counter.add(table.higherNode(contact), table.lowerNode(contact), micros);
            }
        }
        return IntStream.range(0, cast.classCount())
                .mapToObj(c -> counter.result(c, setup.span().seconds()))
                .toList();
    }

    private static final class Counter {
        private final Cast cast;
        private final int[] isSource;
        private final int[] isSink;
        private final long[] withSources;
        private final long[] withSinks;
        private final double[] seconds;

        Counter(Cast cast) {
            this.cast = cast;
            isSource = new int[cast.nodeCount()];
            isSink = new int[cast.nodeCount()];
            Arrays.setAll(isSource, node -> Math.min(1, cast.pairsFrom(node)));
            Arrays.setAll(isSink, node -> Math.min(1, cast.pairsTo(node)));
            withSources = new long[cast.classCount()];
            withSinks = new long[cast.classCount()];
            seconds = new double[cast.classCount()];
        }

        void add(int gateway, int relay, long micros) {
            int c = cast.classOf(relay);
            if (c != Cast.NO_CLASS) {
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
                    Arrays.stream(cast.relaysOf(c))
                            .mapToDouble(relay -> gateways - isGateway[relay])
                            .sum());
        }
    }
}
