package dtn.policy.optimization.heuristic;

import static dtn.policy.optimization.heuristic.Instances.relays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.testing.Networks;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BaselinesTest {
    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void classIndependentSpendsTheBudgetOnOneThreshold(ModelKind kind) {
        for (OptimizationProblem problem : Instances.random(kind, 200, 6, 40)) {
            double[] thresholds = Baselines.classIndependent(
                    problem.model(), problem.budgetJoules(), BudgetSearch.EXACT, TimeLimit.NONE);

            assertThat(thresholds).containsOnly(thresholds[0]);
            assertSpends(problem, thresholds);
        }
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void arrivalRateStartsAClassOnlyOnceTheFasterOnesAreFull(ModelKind kind) {
        for (OptimizationProblem problem : Instances.random(kind, 200, 6, 40)) {
            DeliveryModel model = problem.model();
            double[] thresholds =
                    Baselines.arrivalRate(model, problem.budgetJoules(), BudgetSearch.EXACT, TimeLimit.NONE);

            List<Double> afterTheLastStarted = IntStream.range(0, thresholds.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(c -> -model.rates(c).sourcePerSecond()))
                    .map(c -> thresholds[c])
                    .dropWhile(threshold -> threshold == model.maxThreshold())
                    .skip(1)
                    .toList();
            assertThat(afterTheLastStarted).allMatch(threshold -> threshold == 0);
            assertSpends(problem, thresholds);
        }
    }

    @Test
    void arrivalRateSkipsEmptyClassesAndFillsFreeOnes() {
        Technology costly = Networks.radio("costly", 1, 0.01);
        DeliveryModel model = DeliveryModel.of(
                ModelKind.EXACT,
                Networks.of(
                        100,
                        List.of(
                                relays("empty", 0, costly, 0.5),
                                relays("fast", 10, costly, 0.01),
                                relays("free", 10, Networks.radio("free", 0, 0), 0.001))));

        double[] thresholds = Baselines.arrivalRate(model, 1, BudgetSearch.EXACT, TimeLimit.NONE);

        assertThat(thresholds[0]).isZero();
        assertThat(thresholds[1]).isStrictlyBetween(1.0, 2.0);
        assertThat(thresholds[2]).isEqualTo(10);
    }

    @Test
    void theSearchIsFrugalOnSmoothAndOnSampledCosts() {
        AtomicInteger smooth = new AtomicInteger();
        double found = BudgetSearch.furthest(
                x -> {
                    smooth.incrementAndGet();
                    return -Math.expm1(-x / 50);
                },
                0,
                90,
                0.3);
        AtomicInteger sampled = new AtomicInteger();
        double stepped = BudgetSearch.furthest(
                x -> {
                    sampled.incrementAndGet();
                    return Math.floor(-1e5 * Math.expm1(-x / 50)) / 1e5;
                },
                0,
                90,
                0.300005,
                1e-4,
                TimeLimit.NONE);

        assertThat(found).isCloseTo(-50 * Math.log(0.7), within(1e-11));
        assertThat(stepped).isCloseTo(found, within(0.01));
        assertThat(smooth.get()).isLessThanOrEqualTo(BudgetSearch.TYPICAL_EVALUATIONS);
        assertThat(sampled.get()).isLessThanOrEqualTo(BudgetSearch.TYPICAL_EVALUATIONS);
    }

    @Test
    void theSearchFindsAPointManyOrdersOfMagnitudeBelowItsRange() {
        for (double budget : new double[] {1e-12, 1e-3, 999_999}) {
            double found = BudgetSearch.furthest(x -> -1e6 * Math.expm1(-10 * x), 0, 1e6, budget);

            assertThat(found / (-Math.log1p(-budget / 1e6) / 10)).isCloseTo(1, within(1e-7));
        }
    }

    private static void assertSpends(OptimizationProblem problem, double[] thresholds) {
        double spendable = Math.min(problem.budgetJoules(), Networks.fullEnergyJoules(problem.model()));
        assertThat(problem.model().energyJoules(thresholds)).isBetween(spendable * (1 - 1e-11), spendable);
    }
}
