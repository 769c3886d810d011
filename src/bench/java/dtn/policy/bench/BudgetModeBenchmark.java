package dtn.policy.bench;

import dtn.policy.bench.Instances.Instance;
import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.threshold.BudgetMode;
import dtn.policy.optimization.threshold.Cheapest;
import dtn.policy.optimization.threshold.OptimalAlgorithm;
import java.util.HashMap;
import java.util.Map;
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

/** A budget beside the target that it buys, in both budget modes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class BudgetModeBenchmark {
    /** Large networks deliver with a probability that rounds to 1, which is no target. */
    private static final double HIGHEST_TARGET = 1 - 1e-15;

    @Param({"example", "scaling-100", "costly-100"})
    public String family;

    @Param
    public BudgetMode mode;

    private final Map<Instance, Double> targets = new HashMap<>();
    private Instances instances;
    private OptimalAlgorithm optimal;

    @Setup
    public void prepare() {
        instances = new Instances(family);
        optimal = new OptimalAlgorithm(mode);
        for (Instance instance : instances.all()) {
            double bought = optimal.solve(instance.problem(), TimeLimit.NONE).minusLogMiss();
            targets.put(instance, Math.min(HIGHEST_TARGET, Exponentials.chance(bought)));
        }
    }

    @Benchmark
    public Solution budget() {
        return OptimalBenchmark.certified(optimal.solve(instances.next().problem(), TimeLimit.NONE));
    }

    @Benchmark
    public Cheapest target() {
        Instance instance = instances.next();
        DeliveryModel model = instance.problem().model();
        Cheapest cheapest =
                optimal.cheapest(model, targets.get(instance), OptimizationProblem.DEFAULT_TOLERANCE, TimeLimit.NONE);
        if (cheapest.relativeGap() > OptimizationProblem.DEFAULT_TOLERANCE) {
            throw new IllegalStateException("Not certified: the gap is " + cheapest.relativeGap());
        }
        return cheapest;
    }
}
