package dtn.policy.optimization.heuristic;

import static dtn.policy.optimization.heuristic.Instances.problem;
import static dtn.policy.optimization.heuristic.Instances.relays;
import static dtn.policy.optimization.heuristic.Instances.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.Policy;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.testing.Networks;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GreedyTest {
    @ParameterizedTest
    @EnumSource(GreedyRule.class)
    void picksWhatALiteralTranscriptionOnEquation4Picks(GreedyRule rule) {
        for (OptimizationProblem problem : Instances.random(ModelKind.PAPER, 250, 6, 20)) {
            assertSamePicks(problem, rule, onEquation4(problem, rule));
        }
    }

    @ParameterizedTest
    @EnumSource(GreedyRule.class)
    void picksTheSameAmongManyClasses(GreedyRule rule) {
        OptimizationProblem problem =
                problem(DeliveryModel.of(ModelKind.PAPER, Networks.scaling(new SplittableRandom(5), 25)), 1.5, 1);

        assertSamePicks(problem, rule, onEquation4(problem, rule));
    }

    @ParameterizedTest
    @EnumSource(GreedyRule.class)
    void picksWhatALiteralTranscriptionOnTheExactModelPicks(GreedyRule rule) {
        for (OptimizationProblem problem : Instances.random(ModelKind.EXACT, 400, 10, 20)) {
            assertSamePicks(
                    problem,
                    rule,
                    LiteralGreedy.on(
                            problem.model(), problem.budgetJoules(), problem.resolution(), rule == GreedyRule.RATIO));
        }
    }

    @ParameterizedTest
    @EnumSource(GreedyRule.class)
    void takesFreeStepsAlsoAfterTheBudgetIsSpent(GreedyRule rule) {
        Network network = Networks.of(
                200,
                List.of(
                        relays("paid", 10, Networks.radio("paid", 0.2, 1e-4), 0.01),
                        relays("free", 1, Networks.radio("free", 0, 0), 1e-4),
                        relays("signaling", 3, Networks.radio("signaling", 0, 0.01), 2e-3),
                        relays("empty", 0, Networks.radio("empty", 0.1, 0.01), 0.01)));
        for (double budget : new double[] {0, 0.105, 0.5}) {
            OptimizationProblem problem = problem(DeliveryModel.of(ModelKind.PAPER, network), budget, 2);

            double[] thresholds = assertSamePicks(problem, rule, onEquation4(problem, rule));

            assertThat(thresholds[1]).isEqualTo(20);
            assertThat(thresholds[3]).isZero();
        }
    }

    /** Every other class is so large that all its steps are cut, and each is a near rival of the small ones. */
    @Test
    void manyCutStepsAreNotPricedAtEveryStep() {
        OptimizationProblem problem = largeAndSmall(400);
        AtomicInteger turns = new AtomicInteger();

        LazyGreedy construction = new LazyGreedy(problem, GreedyRule.RATIO);
        construction.run(() -> turns.incrementAndGet() < 0);

        assertThat((long) turns.get()).isLessThan(3 * construction.wholeSteps());
        OptimizationProblem fewer = largeAndSmall(16);
        assertSamePicks(fewer, GreedyRule.RATIO, LiteralGreedy.on(fewer.model(), fewer.budgetJoules(), 5, true));
    }

    @Test
    void ofEqualStepsTheFirstClassGetsOne() {
        Technology radio = Networks.radio("radio", 1, 0);
        DeliveryModel model = DeliveryModel.of(
                ModelKind.EXACT, Networks.of(100, List.of(relays("a", 5, radio, 1e-3), relays("b", 5, radio, 1e-3))));

        Policy policy = solve("greedy-gain", problem(model, 0.01, 1)).policy();

        assertThat(policy.threshold(0)).isPositive();
        assertThat(policy.threshold(1)).isZero();
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void greedyBestIsTheBetterOfTheTwo(ModelKind kind) {
        for (OptimizationProblem problem : Instances.random(kind, 60, 5, 30)) {
            Solution gain = solve("greedy-gain", problem);
            Solution ratio = solve("greedy-ratio", problem);

            assertThat(solve("greedy-best", problem).policy())
                    .isEqualTo((ratio.minusLogMiss() > gain.minusLogMiss() ? ratio : gain).policy());
        }
    }

    @Test
    void theLiteralTranscriptionRunsAGivenNumberOfSteps() {
        LiteralGreedy literal = LiteralGreedy.onEquation4(Networks.paperScenario(10), 0.7, 3, false);

        assertThat(literal.run(6)).isEqualTo(6);
        assertThat(Arrays.stream(literal.thresholds()).sum()).isCloseTo(2, within(1e-12));
    }

    private static OptimizationProblem largeAndSmall(int classCount) {
        SplittableRandom random = new SplittableRandom(1);
        Technology radio = Networks.radio("radio", 0.1, 1e-6);
        List<RelayClass> classes = IntStream.range(0, classCount)
                .mapToObj(c -> relays("c" + c, c % 2 == 0 ? 1 : 1_000_000, radio, random.nextDouble(3e-4, 3e-3)))
                .toList();
        return problem(DeliveryModel.of(ModelKind.EXACT, Networks.of(1000, classes)), 0.04 * classCount, 5);
    }

    private static LiteralGreedy onEquation4(OptimizationProblem problem, GreedyRule rule) {
        return LiteralGreedy.onEquation4(
                problem.model().network(), problem.budgetJoules(), problem.resolution(), rule == GreedyRule.RATIO);
    }

    private static double[] assertSamePicks(OptimizationProblem problem, GreedyRule rule, LiteralGreedy literal) {
        literal.run(Integer.MAX_VALUE);
        double[] fast = new LazyGreedy(problem, rule).run(TimeLimit.NONE);
        assertThat(fast)
                .as(
                        "%s J at resolution %d on %s",
                        problem.budgetJoules(),
                        problem.resolution(),
                        problem.model().network())
                .containsExactly(literal.thresholds(), within(1e-7));
        return fast;
    }
}
