package dtn.policy.service;

import dtn.policy.model.Deadline;
import dtn.policy.model.NotDoableException;
import dtn.policy.simulation.Scenario;
import dtn.policy.simulation.Scheme;
import dtn.policy.simulation.SchemeResult;
import dtn.policy.trace.Trace;
import dtn.policy.trace.fit.Fit;
import dtn.policy.trace.read.ReadOptions;
import dtn.policy.trace.read.Reading;
import dtn.policy.trace.read.TraceFile;
import dtn.policy.trace.read.TraceLimits;
import dtn.policy.trace.read.TraceReader;
import dtn.policy.trace.replay.OutOfTimeException;
import dtn.policy.trace.replay.Replay;
import dtn.policy.trace.replay.Setup;
import dtn.policy.trace.replay.Traffic;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.function.IOSupplier;
import org.springframework.stereotype.Service;

/** Reads, fits and replays contact logs within the limits. Nothing is kept after a request. */
@Service
public final class TraceService {
    private final Admission admission;
    private final TraceSettings settings;
    private final Limits limits;

    TraceService(Admission admission, TraceSettings settings, Limits limits) {
        this.admission = admission;
        this.settings = settings;
        this.limits = limits;
    }

    /** Reads a file and uses it as one heavy job, so that the pool also bounds how many traces are in memory. */
    public <T> T with(IOSupplier<InputStream> content, ReadOptions options, Function<Reading, T> use) {
        return admission.heavy(() -> use.apply(read(content, options)));
    }

    /** Call this from {@link #with}. */
    public Fit fit(Setup setup) {
        return bounded(Fit.work(setup), "fewer relays or classes", deadline -> Fit.of(setup, deadline));
    }

    /** One result for each scheme, in their order. Call this from {@link #with}. */
    public List<SchemeResult> replay(Trace trace, Traffic traffic, Scenario scenario, List<Scheme> schemes) {
        return bounded(
                Replay.work(traffic, scenario, schemes),
                "a larger packetEverySeconds, or fewer sources, sinks or schemes",
                deadline -> schemes.stream()
                        .map(scheme -> Replay.run(trace, traffic, scenario, scheme, deadline))
                        .toList());
    }

    private Reading read(IOSupplier<InputStream> content, ReadOptions options) {
        TraceLimits size =
                new TraceLimits(settings.maxTraceSize().toBytes(), settings.maxTraceLines(), settings.maxTraceNodes());
        try {
            return TraceReader.read(TraceFile.measure(content, size), options);
        } catch (TraceLimits.ExceededException exceeded) {
            throw switch (exceeded.kind()) {
                case UNPACKED_BYTES ->
                    new TooLargeException("The trace has more than " + size.unpackedBytes()
                            + " bytes, unpacked. Send a part of it, or " + Words.raise("dtn.limits.max-trace-size"));
                case LINES -> tooMany(size.lines(), "lines");
                case NODES -> tooMany(size.nodes(), "nodes");
            };
        }
    }

    private static TooLargeException tooMany(int limit, String things) {
        return new TooLargeException("The trace has more than " + limit + " " + things + ". Send a part of it, or "
                + Words.raise("dtn.limits.max-trace-" + things));
    }

    private <T> T bounded(double work, String less, Function<Deadline, T> job) {
        if (work > settings.maxTraceWork()) {
            throw new NotDoableException("This would look up about " + Words.rounded(work)
                    + " contacts, and the limit is " + Words.number(settings.maxTraceWork()) + ". Ask for " + less
                    + ", or " + Words.raise("dtn.limits.max-trace-work"));
        }
        try {
            return job.apply(Deadline.after(limits.maxTimeLimitSeconds()));
        } catch (OutOfTimeException e) {
            throw new NotDoableException("This did not finish in " + Words.number(limits.maxTimeLimitSeconds())
                    + " s. Ask for " + less + ", or " + Words.raise("dtn.limits.max-time-limit-seconds"));
        }
    }
}
