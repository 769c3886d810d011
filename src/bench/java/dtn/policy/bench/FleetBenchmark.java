package dtn.policy.bench;

import dtn.policy.api.Engine;
import dtn.policy.api.fleet.FleetReplayRequest;
import dtn.policy.api.fleet.FleetReplayResponse;
import dtn.policy.api.fleet.FleetRequest;
import dtn.policy.api.fleet.FleetResponse;
import dtn.policy.api.job.Request;
import dtn.policy.api.job.TraceJob;
import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.limits.Limits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads a CSV file of contacts among 1,000 nodes, and learns a fleet or replays it. A million contacts have 10,000 packets,
 * and fit a heap of 256 MB.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class FleetBenchmark {
    private static final int NODES = 1000;
    private static final int COMMUNITY = 50;
    private static final String DEPLOYMENT = """
            "sinks": ["0", "300", "600"], "deadlineSeconds": 21600, "packetEverySeconds": 100000, "technology": "bluetooth"
            """;

    @Param({"100000", "1000000"})
    public int contacts;

    private final Engine engine = new Engine(Limits.DEFAULTS);
    private Path file = Path.of("");
    private String fleet = "";

    /** Half of the contacts are within a community. */
    @Setup
    public void write() throws IOException {
        file = ContactFiles.write(contacts, NODES, random -> random.nextBoolean() ? COMMUNITY : NODES);
        fleet = JsonOutput.MAPPER.writeValueAsString(readAndLearn().fleet());
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public FleetResponse readAndLearn() {
        return answer("\"budgetJoules\": 0.75", FleetRequest.class);
    }

    @Benchmark
    public FleetReplayResponse readAndReplay() {
        return answer("\"schemes\": [{\"scheme\": \"fleet\"}], \"fleet\": " + fleet, FleetReplayRequest.class);
    }

    private <A> A answer(String fields, Class<? extends Request<TraceJob<A>>> type) {
        byte[] request = ("{" + DEPLOYMENT + ", " + fields + "}").getBytes(StandardCharsets.UTF_8);
        TraceJob<A> job = Engine.validate(engine.json().read(request, type));
        return engine.answer(job, List.of(() -> Files.newInputStream(file)));
    }
}
