package dtn.policy.bench;

import dtn.policy.evaluation.replay.NodeRoles;
import dtn.policy.learning.fit.Fit;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.Trace;
import dtn.policy.trace.Traces;
import dtn.policy.trace.read.options.ReadOptions;
import java.io.IOException;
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

/** Reads a CSV file of contacts among 100 nodes and fits three classes to it, in a 256 MB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class TraceBenchmark {
    private static final int NODES = 100;

    @Param({"100000", "1000000"})
    public int contacts;

    private Path file = Path.of("");

    @Setup
    public void write() throws IOException {
        file = ContactFiles.write(contacts, NODES, random -> NODES);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Fit readAndFit() {
        Trace trace = Traces.read(() -> Files.newInputStream(file), ReadOptions.DETECT)
                .trace();
        List<Integer> gateways = Traces.range(0, 10);
        List<List<Integer>> classes = List.of(Traces.range(10, 40), Traces.range(40, 70), Traces.range(70, NODES));
        NodeRoles roles = new NodeRoles(NODES, gateways, gateways, classes, false);
        return Fit.of(Traces.setup(trace, roles, 1800, 1800), TimeLimit.NONE);
    }
}
