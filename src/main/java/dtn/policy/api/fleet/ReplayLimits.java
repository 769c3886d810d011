package dtn.policy.api.fleet;

import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Messages;
import dtn.policy.evaluation.fleet.ReplayAllowance;
import dtn.policy.evaluation.fleet.ReplayCost;
import dtn.policy.network.NotDoableException;
import dtn.policy.trace.Micros;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Refuses replays that are too much work, and says what traffic would fit. */
final class ReplayLimits {
    private static final String WORK = "dtn.limits.max-trace-work";
    private static final String SIZE = "dtn.limits.max-replay-size";

    /** The cost does not quite follow the traffic, so each guess goes a little further, and is checked. */
    private static final double ROOM = 1.1;

    private static final int GUESSES = 5;

    private ReplayLimits() {}

    /** {@code costAt} gives the cost for a time between a source's packets, in microseconds. */
    static void check(long everyMicros, LongFunction<ReplayCost> costAt, Limits limits) {
        ReplayCost cost = costAt.apply(everyMicros);
        if (shareThatFits(cost, limits) >= 1) {
            return;
        }
        boolean tooSlow = cost.looks() > limits.maxTraceWork();
        String need = tooSlow
                ? "This would look at a copy about " + Messages.rounded(cost.looks()) + " times, and the limit is "
                        + Messages.rounded(limits.maxTraceWork())
                : "This would need about " + megabytes(cost.fixedBytes() + cost.trafficBytes()) + ", and the limit is "
                        + megabytes((double) limits.maxReplayBytes());
        throw new NotDoableException(need + ". " + advice(Micros.toSeconds(everyMicros), cost, costAt, limits) + ", or "
                + Messages.raise(tooSlow ? WORK : SIZE));
    }

    private static String advice(double everySeconds, ReplayCost cost, LongFunction<ReplayCost> costAt, Limits limits) {
        double seconds = everySeconds;
        double share = shareThatFits(cost, limits);
        for (int guess = 0; guess < GUESSES && share > 0; guess++) {
            double further = Math.min(Micros.MAX_SECONDS, Math.pow(ROOM / share, guess + 1.0) * seconds);
            seconds = new BigDecimal(further, new MathContext(2, RoundingMode.UP)).doubleValue();
            share = shareThatFits(costAt.apply(Micros.of(seconds)), limits);
            if (share >= 1) {
                return "A packetEverySeconds of " + Messages.number(seconds) + " or more would fit. Ask for that";
            }
        }
        return "Less traffic would not do. Ask for a shorter span or deadline, or fewer sources. In a replay, leave out prophet, whose tables grow with the square of the nodes";
    }

    private static double shareThatFits(ReplayCost cost, Limits limits) {
        return Math.min(
                cost.shareWithinLooks(limits.maxTraceWork()), cost.shareWithinBytes((double) limits.maxReplayBytes()));
    }

    /** Words the refusal of a replay whose packets came to need more memory than a few of them foretold. */
    static <T> T withinMemory(Limits limits, Supplier<T> work) {
        try {
            return work.get();
        } catch (ReplayAllowance.ExceededException e) {
            throw new NotDoableException("At the log's busiest, the nodes' copies need more than "
                    + megabytes((double) limits.maxReplayBytes())
                    + ". Ask for a shorter deadline or less traffic, give bufferPackets, or " + Messages.raise(SIZE));
        }
    }

    private static String megabytes(double bytes) {
        return Messages.rounded(bytes / (1 << 20)) + " MB";
    }
}
