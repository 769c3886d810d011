package dtn.policy.learning.rule;

import dtn.policy.forwarding.Rule;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.ContactTable;
import dtn.policy.trace.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One source and sink in a log that is cut in two. A design sees {@code past} alone, and is scored on {@code later}.
 *
 * @param whole the task on the uncut log
 * @param own packets born all through the past
 * @param later packets born after the cut
 * @param spraying spray-and-wait on those
 */
record HeldOutCase(
        LearningTask whole, LearningTask past, List<ProbePacket> own, List<ProbePacket> later, SpendingCurve spraying) {
    static final double PAST_SHARE = 0.6;

    private static final int PACKETS = 500;
    private static final int MIN_CONTACTS = 20;

    /**
     * Draws pairs among the first {@code gateways} nodes, of those that take part on both sides of the cut. Copies cost
     * 1 J.
     */
    static List<HeldOutCase> draw(Trace trace, int gateways, double deadlineSeconds, int pairs, Random random) {
        long cut = trace.span().fromMicros() + (long) (PAST_SHARE * trace.span().micros());
        ContactTable table = trace.contacts();
        int[][] counts = new int[2][trace.nodes().count()];
        for (int contact = 0; contact < table.count(); contact++) {
            int[] side = counts[table.startMicros(contact) < cut ? 0 : 1];
            side[table.lowerNode(contact)]++;
            side[table.higherNode(contact)]++;
        }
        int[] active = IntStream.range(0, Math.min(gateways, trace.nodes().count()))
                .filter(node -> Math.min(counts[0][node], counts[1][node]) >= MIN_CONTACTS)
                .toArray();
        return Stream.generate(() -> random.ints(0, active.length)
                        .distinct()
                        .limit(2)
                        .map(i -> active[i])
                        .toArray())
                .limit(active.length < 2 ? 0 : pairs)
                .map(pair -> of(Tasks.of(trace, pair[0], pair[1], deadlineSeconds, Tasks.UNIT)))
                .toList();
    }

    private static HeldOutCase of(LearningTask whole) {
        LearningTask past = Tasks.first(PAST_SHARE, whole);
        List<ProbePacket> own = new Prober(past, past.source(), past.sink(), past.span())
                .packets(past.span().micros(), PACKETS, Integer.MAX_VALUE, TimeLimit.NONE);
        List<ProbePacket> later = Tasks.probes(whole, past.span().toMicros(), PACKETS);
        return new HeldOutCase(whole, past, own, later, StockSchemes.sprayAndWait(whole, later, TimeLimit.NONE));
    }

    /** The past as the source and the sink alone would have logged it. */
    LearningTask pastOfTheEnds() {
        ContactTable all = past.trace().contacts();
        Set<Integer> ends = Set.of(past.source(), past.sink());
        int[] kept = IntStream.range(0, all.count())
                .filter(contact -> ends.contains(all.lowerNode(contact)) || ends.contains(all.higherNode(contact)))
                .toArray();
        ContactTable table = new ContactTable(
                Arrays.stream(kept)
                        .mapToLong(contact -> ContactTable.pair(all.lowerNode(contact), all.higherNode(contact)))
                        .toArray(),
                Arrays.stream(kept).mapToLong(all::startMicros).toArray(),
                Arrays.stream(kept).mapToLong(all::endMicros).toArray(),
                kept.length,
                past.nodeCount());
        return new LearningTask(
                new Trace(past.trace().nodes(), table, past.span()),
                past.source(),
                past.sink(),
                past.roles(),
                past.network(),
                true);
    }

    /** How a rule with starting values does after the cut. */
    ProbeScore play(Rule rule) {
        return new ProbeScorer(whole, rule, later).outcomes(rule.values()).score();
    }

    /** For each budget, how a rule does after the cut if it is set to spend that budget before it. */
    DoubleFunction<ProbeScore> calibrated(Rule rule) {
        SpendingCurve curve = SpendingCurve.of(past, rule, own, TimeLimit.NONE);
        return budget -> play(curve.ruleAt(curve.positionFor(budget, curve.top())));
    }

    /** Points of delivery above spray-and-wait at the same energy. */
    double gain(ProbeScore score) {
        return 100
                * (score.delivery()
                        - spraying.scoreAt(spraying.positionFor(score.joules(), spraying.top()))
                                .delivery());
    }
}
