package dtn.policy.learning.rule;

import dtn.policy.numerics.TimeLimit;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What would have become of the unseen packets outside the terms of a task. Advice to a user rests on these shares.
 *
 * @param twoHops delivered by a copy to every relay, which is the most within those terms
 * @param waiting whose source meets the sink in time, whether or not the task counts that
 * @param onlyWaiting those of them that a copy to every relay does not deliver
 * @param flooding delivered by epidemic routing; empty if two hops leave little to gain, or the log has too many nodes
 */
public record OtherWays(double twoHops, double waiting, double onlyWaiting, OptionalDouble flooding) {
    /** More hops cost the relays energy, so they are advised only for a large gain: this much, and twice as many. */
    private static final double LARGE_GAIN = 0.2;

    static OtherWays of(LearningTask task, WalkForward unseen, TimeLimit timeLimit) {
        List<ProbePacket> packets = unseen.packets();
        ProbeOutcomes everyone = StockSchemes.everyone(task, packets);
        double twoHops = everyone.score().delivery();
        return new OtherWays(
                twoHops,
                packets.stream().filter(ProbePacket::meetsSink).count() / (double) packets.size(),
                unseen.directGain(everyone),
                2 * twoHops <= 1
                        ? FloodingTrial.delivery(task, unseen.births().fromMicros(), timeLimit)
                        : OptionalDouble.empty());
    }

    /** Whether flooding delivers far more than any rule can, or delivers where no rule does. */
    public boolean needsMoreHops() {
        double most = flooding.orElse(0);
        return twoHops == 0 ? most > 0 : most >= Math.max(2 * twoHops, twoHops + LARGE_GAIN);
    }
}
