package dtn.policy.optimization.heuristic;

import static dtn.policy.optimization.heuristic.Instances.problem;
import static dtn.policy.optimization.heuristic.Instances.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.threshold.OptimalAlgorithm;
import dtn.policy.testing.Networks;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    @ParameterizedTest
    @CsvSource({"EXACT, 3, 12", "PAPER, 3, 12", "EXACT, 5, 3", "PAPER, 5, 3"})
    void matchesNaiveEnumeration(ModelKind kind, int maxClasses, int maxSlots) {
        int compared = 0;
        for (OptimizationProblem problem : Instances.random(kind, 100, maxClasses, maxSlots)) {
            if (problem.budgetJoules() >= Networks.fullEnergyJoules(problem.model())) {
                continue;
            }
            NaiveGrid naive = new NaiveGrid(problem);

            Solution solution = solve("grid", problem);

            assertThat(solution.minusLogMiss()).isCloseTo(naive.best, withinPercentage(1e-7));
            assertThat(publishedBound(solution)).isCloseTo(Exponentials.chance(naive.roundedUp), within(1e-12));
            assertThat(GridAlgorithm.size(problem)).isGreaterThanOrEqualTo(naive.policies);
            compared++;
        }
        assertThat(compared).isGreaterThan(70);
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void thePublishedUpperBoundHolds(ModelKind kind) {
        for (OptimizationProblem problem : Instances.random(kind, 200, 3, 25)) {
            double optimum =
                    new OptimalAlgorithm().solve(problem, TimeLimit.NONE).minusLogMiss();

            assertThat(publishedBound(solve("grid", problem)))
                    .isGreaterThanOrEqualTo(Exponentials.chance(optimum) * (1 - 1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 0.6, 0.99})
    void theSizeIsCloseToTheTrueCount(double shareOfFullCost) {
        DeliveryModel model = DeliveryModel.of(ModelKind.EXACT, Networks.scaling(new SplittableRandom(3), 3));
        OptimizationProblem problem = problem(model, shareOfFullCost * Networks.fullEnergyJoules(model), 1);

        assertThat(GridAlgorithm.size(problem) / new NaiveGrid(problem).policies)
                .isBetween(1.0, 3.0);
    }

    @Test
    void aTightOrAmpleBudgetKeepsALargeGridSmall() {
        DeliveryModel model = DeliveryModel.of(ModelKind.EXACT, Networks.scaling(new SplittableRandom(3), 8));
        double full = Networks.fullEnergyJoules(model);

        assertThat(GridAlgorithm.size(problem(model, full / 2, 5))).isEqualTo(GridAlgorithm.MAX_SIZE);
        assertThat(GridAlgorithm.size(problem(model, full, 5))).isEqualTo(1);
        for (double share : new double[] {0.001, 0.9995}) {
            OptimizationProblem problem = problem(model, share * full, 5);
            assertThat(GridAlgorithm.size(problem)).isLessThan(1e5);
            assertThat(solve("grid", problem).relativeGap()).isLessThan(0.01);
        }
    }

    @Test
    void findsAWholePolicyThatMeetsTheBudgetExactly() {
        for (OptimizationProblem drawn : Instances.random(ModelKind.PAPER, 100, 4, 5)) {
            double[] whole = new double[drawn.model().classCount()];
            Arrays.setAll(whole, c -> c % 2 == 0 ? drawn.model().maxThreshold() : 0);

            Solution solution = solve("grid", drawn.withBudget(drawn.model().energyJoules(whole)));

            assertThat(solution.minusLogMiss())
                    .isGreaterThanOrEqualTo(drawn.model().minusLogMiss(whole) * (1 - 1e-9));
        }
    }

    @Test
    void axesLongerThanTheirCachesGiveTheOptimum() {
        Network network = Networks.scaling(new SplittableRandom(1), 2);
        DeliveryModel model = DeliveryModel.of(ModelKind.EXACT, network);

        Solution solution = solve("grid", problem(model, 0.5 * Networks.fullEnergyJoules(model), 2000));

        assertThat(solution.relativeGap()).isLessThan(2e-6);
    }

    private static double publishedBound(Solution solution) {
        return solution.published().orElseThrow().upperBound().orElseThrow();
    }
}
