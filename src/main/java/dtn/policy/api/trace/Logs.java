package dtn.policy.api.trace;

import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.limits.TooLargeException;
import dtn.policy.api.message.Messages;
import dtn.policy.numerics.OutOfTimeException;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.read.Reading;
import dtn.policy.trace.read.TraceReader;
import dtn.policy.trace.read.bytes.TraceFile;
import dtn.policy.trace.read.bytes.TraceSource;
import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.ReadOptions;
import dtn.policy.trace.read.options.TraceLimits;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.io.input.ProxyInputStream;

/** Reads a request's contact logs into one trace, within the limits, and words the refusals. */
public final class Logs {
    private Logs() {}

    public static Reading read(List<TraceSource> logs, ReadOptions options, Limits limits, TimeLimit timeLimit) {
        if (logs.isEmpty()) {
            throw new InvalidInputException("/trace", "Send a contact log.");
        }
        TraceLimits size = new TraceLimits(limits.maxTraceBytes(), limits.maxTraceLines(), limits.maxTraceNodes());
        try {
            List<TraceSource> parts = logs.stream()
                    .map(log -> TraceSource.named(log.name(), () -> timed(log.get(), timeLimit)))
                    .toList();
            return TraceReader.read(TraceFile.measure(parts, size), options, timeLimit);
        } catch (BadTraceException bad) {
            throw new InvalidInputException("/trace", String.valueOf(bad.getMessage()));
        } catch (TraceLimits.ExceededException exceeded) {
            throw switch (exceeded.kind()) {
                case UNPACKED_BYTES -> tooLarge(size.unpackedBytes() + " bytes, unpacked", "size");
                case LINES -> tooLarge(size.lines() + " lines", "lines");
                case CONTACTS -> tooLarge(size.lines() + " contacts and fixes together", "lines");
                case NODES -> tooLarge(size.nodes() + " nodes", "nodes");
            };
        }
    }

    private static InputStream timed(InputStream content, TimeLimit timeLimit) {
        return new ProxyInputStream(content) {
            @Override
            protected void beforeRead(int bytes) {
                OutOfTimeException.check(timeLimit);
            }
        };
    }

    private static TooLargeException tooLarge(String limit, String setting) {
        return new TooLargeException("The trace has more than " + limit + ". Send a part of it, or "
                + Messages.raise("dtn.limits.max-trace-" + setting));
    }
}
