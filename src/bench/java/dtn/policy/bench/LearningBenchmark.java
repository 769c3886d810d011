package dtn.policy.bench;

import dtn.policy.api.Engine;
import dtn.policy.api.job.TraceJob;
import dtn.policy.api.learning.LearningRequest;
import dtn.policy.api.learning.LearningResponse;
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
 * Reads a CSV file of contacts among 1,000 nodes and learns a rule from it, with its validation. A million contacts fit a
 * heap of 256 MB.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class LearningBenchmark {
    private static final int NODES = 1000;
    private static final int COMMUNITY = 50;
    private static final String REQUEST = """
            {"source": "0", "sink": "1", "deadlineSeconds": 21600, "technology": "bluetooth", "budgetJoules": 0.25}
            """;

    @Param({"100000", "1000000"})
    public int contacts;

    private final Engine engine = new Engine(Limits.DEFAULTS);
    private Path file = Path.of("");

    /** Half of the contacts are within a community. */
    @Setup
    public void write() throws IOException {
        file = ContactFiles.write(contacts, NODES, random -> random.nextBoolean() ? COMMUNITY : NODES);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public LearningResponse readAndLearn() {
        TraceJob<LearningResponse> job =
                Engine.validate(engine.json().read(REQUEST.getBytes(StandardCharsets.UTF_8), LearningRequest.class));
        return engine.answer(job, List.of(() -> Files.newInputStream(file)));
    }
}
