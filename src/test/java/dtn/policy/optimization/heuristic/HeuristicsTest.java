package dtn.policy.optimization.heuristic;

import static dtn.policy.optimization.heuristic.Instances.problem;
import static dtn.policy.optimization.heuristic.Instances.relays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.AlgorithmKind;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.threshold.OptimalAlgorithm;
import dtn.policy.testing.Networks;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every heuristic promises. */
class HeuristicsTest {
    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void keepsTheBudgetAndReportsOurBound(ModelKind kind) {
        for (OptimizationProblem problem : Instances.random(kind, 300, 4, 12)) {
            double bound = new OptimalAlgorithm()
                    .solve(problem, TimeLimit.NONE)
                    .upperBound()
                    .orElseThrow();
            for (AlgorithmKind algorithm : Instances.heuristics()) {
                Solution solution = algorithm.withBound().solve(problem, TimeLimit.NONE);

                assertValid(problem, solution);
                assertThat(solution.timedOut()).isFalse();
                assertThat(solution.upperBound().orElseThrow()).isCloseTo(bound, withinPercentage(1e-9));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void keepsABudgetOneBitShortOfAWholePolicy(ModelKind kind) {
        for (OptimizationProblem drawn : Instances.random(kind, 100, 4, 6)) {
            double full = Networks.fullEnergyJoules(drawn.model());
            OptimizationProblem problem = drawn.withBudget(Math.max(0, Math.nextDown(full)));
            for (AlgorithmKind algorithm : Instances.heuristics()) {
                Solution solution = algorithm.withBound().solve(problem, TimeLimit.NONE);

                assertValid(problem, solution);
                assertThat(solution.relativeGap()).as(algorithm.keyword()).isLessThan(1e-5);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void extremesStayFiniteAndWithinTheBudget(ModelKind kind) {
        Technology radio = Networks.radio("radio", 0.1, 1e-6);
        Technology loud = Networks.radio("loud", 1e-6, 10);
        List<Network> networks = List.of(
                Networks.of(100, List.of()),
                Networks.of(4, List.of(relays("a", 5, radio, 0.01), relays("b", 5, loud, 0.02))),
                Networks.of(100, List.of(relays("a", 0, radio, 0.01), relays("b", 5, loud, 0))),
                Networks.of(300, List.of(relays("a", 1_000_000, radio, 1), relays("b", 1, radio, 1e-9))),
                Networks.of(300, List.of(relays("a", 1_000_000, loud, 1e-9), relays("b", 3, loud, 1))));
        for (Network network : networks) {
            for (double budget : new double[] {0, 1e-300, 1e-9, 0.1, 25, 1e5, 1e300}) {
                OptimizationProblem problem = new OptimizationProblem(DeliveryModel.of(kind, network), budget);
                for (AlgorithmKind algorithm : Instances.heuristics()) {
                    assertValid(problem, algorithm.withBound().solve(problem, TimeLimit.NONE));
                    assertThat(algorithm.withBound().work(problem)).isBetween(0.0, 1e6);
                }
            }
        }
    }

    @Test
    void stopsWhereverTheDeadlinePassesWithAPolicyAndAnHonestBound() {
        OptimizationProblem problem = problem(DeliveryModel.of(ModelKind.EXACT, Networks.paperScenario(10)), 0.7, 1);
        double optimum = new OptimalAlgorithm().solve(problem, TimeLimit.NONE).minusLogMiss();
        for (AlgorithmKind algorithm : Instances.heuristics()) {
            for (int allowed : new int[] {0, 1, 2, 3, 5, 50, 500}) {
                AtomicInteger asked = new AtomicInteger();

                Solution solution = algorithm.withBound().solve(problem, () -> asked.incrementAndGet() > allowed);

                assertValid(problem, solution);
                assertThat(solution.upperBound().orElseThrow()).isGreaterThanOrEqualTo(optimum);
                if (allowed <= 5) {
                    assertThat(solution.timedOut()).isTrue();
                }
                if (!solution.timedOut()) {
                    assertThat(solution).isEqualTo(algorithm.withBound().solve(problem, TimeLimit.NONE));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "greedy-gain", "greedy-ratio", "greedy-best"})
    void aSearchThatWouldTakeHoursIsEstimatedSoAndCanBeStopped(String keyword) {
        OptimizationProblem problem = problem(
                DeliveryModel.of(ModelKind.EXACT, Networks.scaling(new SplittableRandom(1), 200)), 20, 10_000_000);
        AtomicInteger asked = new AtomicInteger();

        Solution solution = Instances.algorithm(keyword).solve(problem, () -> asked.incrementAndGet() > 5000);

        assertThat(Instances.algorithm(keyword).work(problem)).isGreaterThan(1e11);
        assertValid(problem, solution);
        assertThat(solution.timedOut()).isTrue();
        assertThat(solution.minusLogMiss()).isPositive();
        assertThat(solution.published()).isEmpty();
    }

    /** Every loop asks the deadline once a turn, so the questions count the turns. */
    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void theWorkEstimateCoversTheTurnsTaken(ModelKind kind) {
        for (OptimizationProblem problem : Instances.random(kind, 100, 4, 20)) {
            for (AlgorithmKind algorithm : Instances.heuristics()) {
                Heuristic heuristic = (Heuristic) algorithm.algorithm();
                AtomicInteger turns = new AtomicInteger();

                heuristic.choose(problem, () -> turns.incrementAndGet() < 0);

                assertThat((double) turns.get())
                        .as(algorithm.keyword())
                        .isLessThan(2 * heuristic.choosingWork(problem));
            }
        }
    }

    private static void assertValid(OptimizationProblem problem, Solution solution) {
        DeliveryModel model = problem.model();
        double[] thresholds = solution.policy().thresholds();
        assertThat(Arrays.stream(thresholds)).allMatch(h -> h >= 0 && h <= model.maxThreshold());
        assertThat(model.energyJoules(thresholds)).isLessThanOrEqualTo(problem.budgetJoules());
        assertThat(solution.minusLogMiss()).isFinite().isEqualTo(model.minusLogMiss(thresholds));
        assertThat(solution.upperBound().orElseThrow()).isFinite().isGreaterThanOrEqualTo(solution.minusLogMiss());
    }

    /** The scorer here shares no code with the closed forms, and no algorithm knows it. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"OPTIMAL", "GRID", "FLUID"})
    void worksOnAnyScorer(AlgorithmKind kind) {
        Network network = Networks.inDisc(700, 200, Networks.paperScenario(10).classes());
        OptimizationProblem closedForm = problem(DeliveryModel.of(ModelKind.PAPER, network), 0.7, 2);
        OptimizationProblem other = closedForm.withScorer(new LiteralPaperModel(network));

        Solution solution = kind.algorithm().solve(other, TimeLimit.NONE);

        assertThat(solution.upperBound()).isEmpty();
        assertThat(kind.algorithm().work(other)).isGreaterThan(kind.algorithm().work(closedForm));
        assertThat(solution.policy().thresholds())
                .containsExactly(
                        kind.algorithm()
                                .solve(closedForm, TimeLimit.NONE)
                                .policy()
                                .thresholds(),
                        within(1e-6));
    }
}
