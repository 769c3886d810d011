package dtn.policy.bench;

import dtn.policy.bench.Instances.Instance;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ModelKind;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.Algorithm;
import dtn.policy.optimization.AlgorithmKind;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.heuristic.LiteralGreedy;
import dtn.policy.optimization.threshold.OptimalAlgorithm;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One network of 800 classes under the published model: Algorithm 2 as printed, our greedy, and the optimum. The first
 * would take hours, so one of its steps is timed, and the set-up prints how many it needs.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class GreedyBenchmark {
    private static final int RESOLUTION = 3;

    private final Instance instance = Instances.of("scaling-800", new SplittableRandom(0));
    private final Algorithm optimal = new OptimalAlgorithm();
    private final LiteralGreedy literal =
            LiteralGreedy.onEquation4(instance.network(), instance.budgetJoules(), RESOLUTION, false);

    @Setup
    public void countSteps() {
        double steps = Arrays.stream(fastGreedy().policy().thresholds())
                .map(h -> Math.ceil(h * RESOLUTION - 1e-9))
                .sum();
        System.out.println("Algorithm 2 takes " + (long) steps + " steps on this network.");
    }

    @Benchmark
    public int literalGreedyStep() {
        return literal.run(1);
    }

    @Benchmark
    public Solution fastGreedy() {
        return AlgorithmKind.GREEDY_GAIN.withBound().solve(problem(), TimeLimit.NONE);
    }

    @Benchmark
    public Solution optimal() {
        return OptimalBenchmark.certified(optimal.solve(problem(), TimeLimit.NONE));
    }

    private OptimizationProblem problem() {
        return new OptimizationProblem(
                DeliveryModel.of(ModelKind.PAPER, instance.network()),
                instance.budgetJoules(),
                RESOLUTION,
                OptimizationProblem.DEFAULT_TOLERANCE);
    }
}
