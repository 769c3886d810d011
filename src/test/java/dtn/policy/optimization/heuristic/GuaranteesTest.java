package dtn.policy.optimization.heuristic;

import static dtn.policy.optimization.heuristic.Instances.problem;
import static dtn.policy.optimization.heuristic.Instances.relays;
import static dtn.policy.optimization.heuristic.Instances.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.network.ContactRates;
import dtn.policy.network.ModelKind;
import dtn.policy.network.Network;
import dtn.policy.network.RelayClass;
import dtn.policy.network.Technology;
import dtn.policy.numerics.Exponentials;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Published;
import dtn.policy.optimization.Solution;
import dtn.policy.optimization.threshold.OptimalAlgorithm;
import dtn.policy.testing.Networks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GuaranteesTest {
    @Test
    void theoremV2GivesThreeNinesAtResolution10() {
        assertThat(Guarantees.gridRatio(2, 10, 1000)).isEqualTo(1 - 1.0 / 1024);
        assertThat(Guarantees.gridRatio(2, 1, 2)).isEqualTo(2.0 / 3);
        assertThat(Guarantees.gridRatio(2, 1, 1)).isEqualTo(1);
    }

    @Test
    void eachAlgorithmCarriesTheClaimsThatApply() {
        OptimizationProblem signaling =
                new OptimizationProblem(DeliveryModel.of(ModelKind.PAPER, Networks.paperScenario(10)), 0.7);
        OptimizationProblem silent = problem(dearAndFourCheap(), 0.05, 1);

        assertThat(claims("grid", signaling)).containsOnlyKeys("Theorem V.2");
        assertThat(claims("greedy-gain", silent)).containsOnlyKeys("Theorem V.6", "Corollary V.7");
        assertThat(claims("greedy-best", signaling)).containsOnlyKeys("Theorem V.6", "Corollary V.7");
        assertThat(claims("greedy-best", silent)).containsOnlyKeys("Theorem V.6", "Corollary V.7", "Theorem V.8");
        for (String keyword : List.of("greedy-ratio", "arrival-rate", "class-independent")) {
            assertThat(solve(keyword, silent).published()).isEmpty();
        }
        assertThat(solve("greedy-gain", signaling.withBudget(0)).published()).isEmpty();
    }

    @Test
    void theGreedyClaimsCountSubSlots() {
        DeliveryModel model = DeliveryModel.of(
                ModelKind.PAPER, Networks.of(200, List.of(relays("only", 10, Networks.radio("radio", 1, 0), 1e-3))));
        OptimizationProblem problem = problem(model, model.energyJoules(new double[] {3.7}), 2);

        assertThat(claims("greedy-gain", problem).get("Theorem V.6")).isCloseTo(1 - Math.exp(-7 / 7.4), within(1e-9));
        assertThat(claims("greedy-gain", problem).get("Corollary V.7")).isCloseTo(1 - Math.exp(-7 / 7.4), within(1e-9));
    }

    /** The budget pays for 0.9 slots of a shared radio. The optimum uses them for both classes, the grid for one. */
    @ParameterizedTest
    @CsvSource({"PAPER, 0.66", "EXACT, 0.50"})
    void theoremV2FailsWhereClassesShareCostlySignaling(ModelKind kind, double expectedShare) {
        Technology radio = Networks.radio("radio", 0, 1);
        Network network = Networks.of(200, List.of(relays("a", 10, radio, 1e-4), relays("b", 10, radio, 1e-4)));
        OptimizationProblem problem = problem(DeliveryModel.of(kind, network), 0.9, 1);

        double share =
                delivery(solve("grid", problem)) / delivery(new OptimalAlgorithm().solve(problem, TimeLimit.NONE));

        assertThat(claims("grid", problem).get("Theorem V.2")).isGreaterThan(0.99999);
        assertThat(share).isCloseTo(expectedShare, within(0.01));
    }

    /** G1 spends everything on a dear class that is a little better than four cheap ones. */
    @Test
    void theoremV6AndCorollaryV7FailWhereOneClassIsDear() {
        DeliveryModel model = dearAndFourCheap();
        OptimizationProblem problem = problem(model, 1.000001 * model.energyJoules(new double[] {9, 0, 0, 0, 0}), 1);

        double share = delivery(solve("greedy-gain", problem)) / delivery(solve("grid", problem));

        assertThat(claims("greedy-gain", problem).get("Theorem V.6")).isCloseTo(0.63, within(0.01));
        assertThat(claims("greedy-gain", problem).get("Corollary V.7")).isCloseTo(0.59, within(0.01));
        assertThat(share).isCloseTo(0.20, within(0.01));
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void theoremV8HoldsOnRandomNetworksWithoutSignaling(ModelKind kind) {
        int checked = 0;
        for (OptimizationProblem problem : Instances.random(kind, 600, 5, 20)) {
            Double claimed = claims("greedy-best", problem).get("Theorem V.8");
            if (claimed != null) {
                Solution solution = solve("greedy-best", problem);
                assertThat(delivery(solution))
                        .isGreaterThanOrEqualTo(claimed
                                * Exponentials.chance(solution.upperBound().orElseThrow()));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(50);
    }

    /** Copies last one slot, so every slot of a class gains the same. Signaling is free. */
    private static DeliveryModel dearAndFourCheap() {
        List<RelayClass> classes = new ArrayList<>();
        classes.add(new RelayClass("dear", 11, Networks.radio("dear", 1, 0), new ContactRates(1e-4, 1e-4, 0), 0));
        for (int c = 0; c < 4; c++) {
            classes.add(
                    new RelayClass("c" + c, 10, Networks.radio("cheap", 1e-3, 0), new ContactRates(1e-4, 1e-4, 0), 0));
        }
        return DeliveryModel.of(ModelKind.PAPER, Networks.of(100, classes));
    }

    private static double delivery(Solution solution) {
        return Exponentials.chance(solution.minusLogMiss());
    }

    private static Map<String, Double> claims(String keyword, OptimizationProblem problem) {
        return solve(keyword, problem).published().stream()
                .flatMap(published -> published.guarantees().stream())
                .collect(Collectors.toMap(Published.Guarantee::source, Published.Guarantee::ratio));
    }
}
