package dtn.policy.bench;

import dtn.policy.evaluation.twohop.risk.Overspend;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.threshold.OptimalAlgorithm;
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
import org.openjdk.jmh.annotations.Warmup;

/** From a network to a certified policy and its risk of overspending. Sampled, for the median and the worst case. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class OptimalBenchmark {
    @Param({
        "table-2",
        "scaling-100",
        "scaling-800",
        "scaling-8000",
        "scaling-100-slots-x100",
        "scaling-100-nodes-x100",
        "costly-100",
        "identical-500"
    })
    public String family;

    private Instances instances;

    @Setup
    public void prepare() {
        instances = new Instances(family);
    }

    @Benchmark
    public double solve() {
        OptimizationProblem problem = instances.next().problem();
        Solution solution = certified(new OptimalAlgorithm().solve(problem, TimeLimit.NONE));
        return Overspend.probability(problem.model(), solution.policy(), problem.budgetJoules());
    }

    static Solution certified(Solution solution) {
        if (solution.relativeGap() > OptimizationProblem.DEFAULT_TOLERANCE) {
            throw new IllegalStateException("Not certified: the gap is " + solution.relativeGap());
        }
        return solution;
    }
}
