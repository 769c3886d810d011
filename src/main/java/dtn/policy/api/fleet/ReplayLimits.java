package dtn.policy.api.fleet;

import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Messages;
import dtn.policy.evaluation.fleet.Deployment;
import dtn.policy.evaluation.fleet.ReplayAllowance;
import dtn.policy.evaluation.fleet.ReplayCost;
import dtn.policy.network.NotDoableException;
import dtn.policy.trace.Micros;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Supplier;

/** Refuses replays that are too much work, and says what traffic would fit. */
final class ReplayLimits {
    private static final String WORK = "dtn.limits.max-trace-work";
    private static final String SIZE = "dtn.limits.max-replay-size";

    /** The advice leaves room, since the next estimate plays other packets. */
    private static final double ROOM = 1.25;

    private ReplayLimits() {}

    /** {@code followsTraffic} says whether less traffic would be less work. */
    static void check(ReplayCost cost, Deployment deployment, Limits limits, boolean followsTraffic) {
        double byWork = cost.shareWithinLooks(limits.maxTraceWork());
        double bySize = cost.shareWithinBytes((double) limits.maxReplayBytes());
        double share = Math.min(byWork, bySize);
        if (share >= 1) {
            return;
        }
        String need = byWork < bySize
                ? "This would look at a copy about " + Messages.rounded(cost.looks()) + " times, and the limit is "
                        + Messages.rounded(limits.maxTraceWork())
                : "This would need about " + megabytes(cost.fixedBytes() + cost.trafficBytes()) + ", and the limit is "
                        + megabytes((double) limits.maxReplayBytes());
        String less = share > 0 && followsTraffic
                ? "A packetEverySeconds of " + fittingSeconds(deployment, share) + " or more would fit. Ask for that"
                : "No traffic would fit. Ask for a shorter span or deadline, or a replay without prophet, whose tables grow with the square of the nodes";
        throw new NotDoableException(need + ". " + less + ", or " + Messages.raise(byWork < bySize ? WORK : SIZE));
    }

    /** Words the refusal of a replay whose packets came to need more memory than a few of them foretold. */
    static <T> T withinMemory(Limits limits, Supplier<T> work) {
        try {
            return work.get();
        } catch (ReplayAllowance.ExceededException e) {
            throw new NotDoableException("At the log's busiest, the nodes' copies need more than "
                    + megabytes((double) limits.maxReplayBytes())
                    + ". Ask for a larger packetEverySeconds, give bufferPackets, or " + Messages.raise(SIZE));
        }
    }

    private static String fittingSeconds(Deployment deployment, double share) {
        double seconds = ROOM * Micros.toSeconds(deployment.everyMicros()) / share;
        return Messages.number(
                new BigDecimal(Math.min(Micros.MAX_SECONDS, seconds), new MathContext(2, RoundingMode.UP))
                        .doubleValue());
    }

    private static String megabytes(double bytes) {
        return Messages.rounded(bytes / (1 << 20)) + " MB";
    }
}
