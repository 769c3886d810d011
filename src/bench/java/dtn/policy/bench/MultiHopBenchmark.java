package dtn.policy.bench;

import dtn.policy.evaluation.Estimate;
import dtn.policy.evaluation.Scorer;
import dtn.policy.evaluation.multihop.MultiHopScorer;
import dtn.policy.network.Mobility;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Relaying;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.AlgorithmKind;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.testing.Networks;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole solves with relaying: greedy-best at the default resolution and standard error, with no time limit. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class MultiHopBenchmark {
    @Param
    public ModelKind model;

    /** Target: 100 ms. The budget ends before the deadline does, so the threshold has to be searched for. */
    @Benchmark
    public Estimate oneClassOf20AtThreeHops() {
        RelayClass bikes =
                new RelayClass("bikes", 20, Technology.WIFI_DIRECT, new Mobility.Speed(6), RelayClass.NO_TIMEOUT);
        return solve(Networks.inDisc(700, 900, List.of(bikes)), 3, false, 0.2);
    }

    /** Target: 1 s. */
    @Benchmark
    public Estimate exampleAtThreeHops() {
        return solve(Networks.paperScenario(10), 3, false, 0.7);
    }

    /** Target: the default time limit, 5 s. */
    @Benchmark
    public Estimate threeClassesOf100Epidemic() {
        return solve(Networks.paperScenario(100), Relaying.EPIDEMIC, false, 0.7);
    }

    /** The same target where it is hardest: with timeouts, and all 300 nodes exchange the packet. */
    @Benchmark
    public Estimate threeClassesOf100EpidemicAcrossClasses() {
        List<RelayClass> classes = DoubleStream.of(1.5, 6, 9)
                .mapToObj(
                        speed -> new RelayClass("at " + speed, 100, Technology.ZIGBEE, new Mobility.Speed(speed), 300))
                .toList();
        return solve(Networks.inDisc(700, 900, classes), Relaying.EPIDEMIC, true, 0.7);
    }

    private Estimate solve(Network network, int maxHops, boolean acrossClasses, double budgetJoules) {
        Scorer scorer = MultiHopScorer.of(
                model, network, new Relaying(maxHops, acrossClasses, List.of()), MultiHopScorer.DEFAULT_STANDARD_ERROR);
        return AlgorithmKind.GREEDY_BEST
                .algorithm()
                .solve(new OptimizationProblem(scorer, budgetJoules), TimeLimit.NONE)
                .estimate()
                .orElseThrow();
    }
}
