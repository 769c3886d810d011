package dtn.policy.api.limits;

import dtn.policy.api.message.Messages;
import dtn.policy.network.NotDoableException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The settings under {@code dtn.limits}.
 *
 * @param maxBodyBytes a JSON request, after unpacking
 * @param maxBufferedBytes the heap for large bodies and answers in transit
 * @param maxTransferSeconds the time for a client to send a JSON body, and again to read the answer
 * @param maxUploads multipart requests at once
 * @param maxClasses classes in a network, and entries of any other list per class or technology
 * @param maxNodes nodes in a class
 * @param maxPaperCells classes × slots under the paper model, which keeps a table of that size
 * @param maxWork the steps that an algorithm may be estimated to take, each about one evaluation of one class
 * @param maxHardWork the same for a hard budget, whose search keeps a record of each copy that it could buy
 * @param maxTimeLimitSeconds caps the time of any work, and a request's own time limit
 * @param maxBatchSeconds the time for all the items of a batch
 * @param maxSimulationNodes relays in all classes of a simulation together, which bounds memory
 * @param maxSimulationWork look-ups of a pair's contacts over all runs and schemes
 * @param maxTraceBytes a contact log as sent, and again unpacked
 * @param maxTraceLines its lines that are not empty, which bounds memory
 * @param maxTraceWork look-ups of a pair's contacts in a log, or of a copy at a contact in a fleet's replay
 * @param maxReplayBytes the heap for the packets, copies and routers of one such replay
 */
public record Limits(
        long maxBodyBytes,
        long maxBufferedBytes,
        int maxTransferSeconds,
        int maxUploads,
        int maxNesting,
        int maxClasses,
        int maxNodes,
        int maxSlots,
        long maxPaperCells,
        double maxWork,
        double maxHardWork,
        double maxTimeLimitSeconds,
        int maxBatchRequests,
        double maxBatchSeconds,
        int maxSimulationNodes,
        double maxSimulationWork,
        long maxTraceBytes,
        int maxTraceLines,
        int maxTraceNodes,
        double maxTraceWork,
        long maxReplayBytes) {
    public static final Limits DEFAULTS = from(name -> null);

    /**
     * Takes the value of each setting, by its full name, from {@code settings}. Null means the default.
     *
     * @throws IllegalArgumentException naming a setting whose value makes no sense
     */
    public static Limits from(Function<String, @Nullable String> settings) {
        LimitReader read = new LimitReader(settings);
        return new Limits(
                read.bytes("max-body-size", 8 << 20, 1),
                read.bytes("max-buffered-size", Runtime.getRuntime().maxMemory() / 4, 0),
                read.count("max-transfer-seconds", 30),
                read.count("max-uploads", 16),
                read.count("max-nesting", 20),
                read.count("max-classes", 10_000),
                read.count("max-nodes", 1_000_000),
                read.count("max-slots", 1_000_000),
                (long) read.number("max-paper-cells", 2e6),
                read.number("max-work", 1e9),
                read.number("max-hard-work", 2e7),
                read.number("max-time-limit-seconds", 60),
                read.count("max-batch-requests", 1000),
                read.number("max-batch-seconds", 60),
                read.count("max-simulation-nodes", 100_000),
                read.number("max-simulation-work", 1e9),
                read.bytes("max-trace-size", 256 << 20, 0),
                read.count("max-trace-lines", 2_500_000),
                read.count("max-trace-nodes", 100_000),
                read.number("max-trace-work", 1e9),
                read.bytes("max-replay-size", Runtime.getRuntime().maxMemory() / 3, 1));
    }

    public TooLargeException bodyTooLarge() {
        return new TooLargeException("The JSON is larger than " + maxBodyBytes
                + " bytes, unpacked. Send less at once, or " + Messages.raise("dtn.limits.max-body-size"));
    }

    /** Refuses a job of more steps than {@link #maxWork}, saying {@code what} is too much and what to do {@code instead}. */
    public void checkWork(double work, String what, String instead) {
        if (!(work <= maxWork)) {
            throw tooMuchWork(what, work, maxWork, instead + ", or " + Messages.raise("dtn.limits.max-work"));
        }
    }

    public static NotDoableException tooMuchWork(String what, double work, double limit, String wayOut) {
        return new NotDoableException(what + " would take about " + Messages.rounded(work) + " steps, and the limit is "
                + Messages.rounded(limit) + ". " + wayOut);
    }
}
