package dtn.policy.evaluation.twohop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.AlgorithmKind;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.testing.Networks;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Classes on one radio may differ in what a copy costs, and every threshold algorithm allows for that. */
class CopyCostTest {
    private static DeliveryModel model(ModelKind kind, Network network, double[] attempts, boolean meanField) {
        if (kind == ModelKind.EXACT) {
            return new ExactModel(network, meanField ? MeanFieldCurve::new : ExactCurve::new) {
                @Override
                public double attemptsPerCopy(int c) {
                    return attempts[c];
                }

                @Override
                public DeliveryModel meanField() {
                    return model(kind, network, attempts, true);
                }
            };
        }
        return new PaperModel(network, meanField ? SlotHazard.MeanField::new : SlotHazard.Published::new) {
            @Override
            public double attemptsPerCopy(int c) {
                return attempts[c];
            }

            @Override
            public DeliveryModel meanField() {
                return model(kind, network, attempts, true);
            }
        };
    }

    /** Classes that are identical, or of which one is faster: what symmetry and dominance apply to. */
    private static Network similar(SplittableRandom random, int count, IntFunction<Technology> radio) {
        Network network = Networks.random(random, 1, 8);
        RelayClass base = network.classes().get(0);
        ContactRates rates = (ContactRates) base.mobility();
        return network.withClasses(IntStream.range(0, count)
                .mapToObj(c -> {
                    double faster = random.nextBoolean() ? 1 : random.nextDouble(1, 1.2);
                    ContactRates own =
                            new ContactRates(faster * rates.sourcePerSecond(), faster * rates.sinkPerSecond(), 0);
                    return new RelayClass("c" + c, base.nodes(), radio.apply(c), own, base.timeoutSeconds());
                })
                .toList());
    }

    /** With free signaling, separate radios that have those costs are the same problem. */
    @Property(tries = 150, seed = "1")
    void everyAlgorithmDoesAsOnSeparateRadios(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] attempts = random.doubles(4, 1, 1.5).toArray();
        DeliveryModel shared =
                model(kind, similar(new SplittableRandom(seed), 4, c -> Networks.radio("t", 0.1, 0)), attempts, false);
        DeliveryModel separate = DeliveryModel.of(
                kind, similar(new SplittableRandom(seed), 4, c -> Networks.radio("t" + c, 0.1 * attempts[c], 0)));
        OptimizationProblem problem =
                new OptimizationProblem(shared, random.nextDouble() * Networks.fullEnergyJoules(shared), 1, 1e-7);

        for (AlgorithmKind algorithm : AlgorithmKind.values()) {
            Solution found = algorithm.withBound().solve(problem, TimeLimit.NONE);
            Solution expected = algorithm.algorithm().solve(problem.withScorer(separate), TimeLimit.NONE);

            assertThat(separate.energyJoules(found.policy().thresholds()))
                    .isLessThanOrEqualTo(problem.budgetJoules() * (1 + 1e-12));
            assertThat(found.upperBound().orElseThrow()).isGreaterThanOrEqualTo(expected.minusLogMiss());
            assertThat(found.minusLogMiss())
                    .as(algorithm.keyword())
                    .isCloseTo(
                            expected.minusLogMiss(), withinPercentage(algorithm == AlgorithmKind.FLUID ? 0.1 : 1e-4));
        }
    }

    @Property(tries = 150, seed = "2")
    void withSharedSignalingNoGridPolicyBeatsTheOptimum(@ForAll long seed, @ForAll ModelKind kind) {
        SplittableRandom random = new SplittableRandom(seed);
        Technology radio = Networks.radio("t", 0.1, Networks.logUniform(random, 1e-4, 0.1));
        DeliveryModel model = model(
                kind, similar(random, 3, c -> radio), random.doubles(3, 1, 1.5).toArray(), false);
        OptimizationProblem problem =
                new OptimizationProblem(model, random.nextDouble() * Networks.fullEnergyJoules(model));

        Solution optimal = AlgorithmKind.OPTIMAL.algorithm().solve(problem, TimeLimit.NONE);

        assertThat(optimal.relativeGap()).isLessThanOrEqualTo(problem.tolerance());
        assertThat(model.energyJoules(optimal.policy().thresholds())).isLessThanOrEqualTo(problem.budgetJoules());
        assertThat(optimal.upperBound().orElseThrow())
                .isGreaterThanOrEqualTo(AlgorithmKind.GRID
                        .algorithm()
                        .solve(problem, TimeLimit.NONE)
                        .minusLogMiss());
    }
}
