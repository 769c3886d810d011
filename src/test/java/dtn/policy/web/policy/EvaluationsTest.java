package dtn.policy.web.policy;

import static dtn.policy.testing.http.Examples.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.testing.Reference;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class EvaluationsTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static Reply evaluate(Object request) {
        return service.post("/v1/evaluations", request);
    }

    private static void assertClose(JsonNode actual, JsonNode expected, double relative) {
        assertThat(actual.doubleValue()).isCloseTo(expected.doubleValue(), withinPercentage(100 * relative));
    }

    @Test
    void matchesTheReference() {
        assertThat(Reference.entries("evaluations.json")).isNotEmpty().allSatisfy(entry -> {
            JsonNode answer = evaluate(entry.get("request")).ok();
            JsonNode expected = entry.get("expected");

            assertClose(answer.get("deliveryProbability"), expected.get("deliveryProbability"), 1e-9);
            assertClose(answer.at("/energy/transmissionJoules"), expected.get("transmissionJoules"), 1e-9);
            assertClose(answer.at("/energy/signalingJoules"), expected.get("signalingJoules"), 1e-9);
            for (int c = 0; c < expected.get("expectedCopies").size(); c++) {
                assertClose(answer.at("/classes/" + c + "/expectedCopies"), expected.at("/expectedCopies/" + c), 1e-9);
            }
        });
    }

    @Test
    void matchesTheReferenceWithCopyLimits() {
        assertThat(Reference.entries("copy-limits.json"))
                .isNotEmpty()
                .allSatisfy(entry -> assertClose(
                        evaluate(entry.get("request")).ok().get("deliveryProbability"),
                        entry.at("/expected/deliveryProbability"),
                        1e-7));
    }

    @Test
    void copyLimitsBoundTheWorstCaseAndNeedTheExactModel() {
        JsonNode energy = evaluate(edited("evaluation-copy-limits")).ok().get("energy");

        assertThat(energy.get("worstCaseJoules").asDouble()).isCloseTo(0.1278 + 4 * 0.0642, withinPercentage(0.1));
        assertThat(evaluate(edited("evaluation-copy-limits", "/relaying", "{}"))
                        .ok()
                        .at("/energy/worstCaseJoules"))
                .isEqualTo(energy.get("worstCaseJoules"));
        assertThat(evaluate(edited("evaluation-copy-limits", "/model", "\"paper\""))
                        .problem(422))
                .contains("model exact");
        assertThat(evaluate(edited("evaluation-copy-limits", "/copyLimits", "[1.5, -1]"))
                        .faults())
                .containsOnlyKeys("/copyLimits", "/copyLimits/0", "/copyLimits/1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"exact\"", "\"paper\""})
    void theCurveRisesToTheDeliveryProbabilityAtTheDeadline(String model) {
        JsonNode answer = evaluate(edited("evaluation", "/model", model)).ok();
        JsonNode curve = answer.get("deliveryCurve");
        List<Double> chances = curve.findValues("deliveryProbability").stream()
                .map(JsonNode::asDouble)
                .toList();

        assertThat(chances).hasSize(100).isSorted();
        assertThat(chances.get(0)).isLessThan(0.05);
        assertThat(curve.at("/99/seconds").asDouble()).isEqualTo(900);
        assertThat(curve.at("/99/deliveryProbability")).isEqualTo(answer.get("deliveryProbability"));
    }

    @Test
    void warnsOfAPolicyThatIsOverBudget() {
        assertThat(evaluate(edited("evaluation")).ok().get("warnings"))
                .singleElement()
                .asString()
                .contains("The gateway was assumed to move");
        assertThat(evaluate(edited("evaluation", "/budgetJoules", "0.1"))
                        .ok()
                        .at("/warnings/0")
                        .asString())
                .contains("over budget");
    }

    @Test
    void refusesThresholdsThatDoNotFitTheNetwork() {
        assertThat(evaluate(edited("evaluation", "/thresholds", "[-1, 300, null, 90]"))
                        .faults())
                .containsOnlyKeys("/thresholds", "/thresholds/0", "/thresholds/1", "/thresholds/2")
                .hasEntrySatisfying("/thresholds", detail -> assertThat(detail).contains("4 entries for 3 classes"))
                .hasEntrySatisfying(
                        "/thresholds/1", detail -> assertThat(detail).contains("300", "at most 90"));
    }
}
