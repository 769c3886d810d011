package dtn.policy.optimization.threshold;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.evaluation.twohop.DeliveryModel;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.optimization.OptimizationProblem;
import dtn.policy.optimization.Solution;
import dtn.policy.testing.Reference;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class ReferenceOptimaTest {
    static Stream<JsonNode> optima() {
        return Stream.of("optima.json", "scaling.json").flatMap(file -> Reference.entries(file).stream());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("optima")
    void reachesTheBestKnownPolicyAndBoundsIt(JsonNode entry) {
        DeliveryModel model = Reference.model(entry.get("request"));
        double budget = entry.at("/request/budgetJoules").asDouble();
        double bestKnown = entry.at("/bestKnown/minusLogMiss").asDouble();

        Solution solution = new OptimalAlgorithm().solve(new OptimizationProblem(model, budget), TimeLimit.after(20));

        double[] thresholds = solution.policy().thresholds();
        assertThat(model.energyJoules(thresholds)).isLessThanOrEqualTo(budget);
        assertThat(model.minusLogMiss(thresholds))
                .isEqualTo(solution.minusLogMiss())
                .isGreaterThanOrEqualTo(bestKnown * (1 - 2e-6));
        assertThat(solution.upperBound().orElseThrow()).isGreaterThanOrEqualTo(bestKnown);
        assertThat(solution.relativeGap()).isLessThanOrEqualTo(OptimizationProblem.DEFAULT_TOLERANCE);
    }
}
