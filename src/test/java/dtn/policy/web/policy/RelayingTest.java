package dtn.policy.web.policy;

import static dtn.policy.testing.http.Examples.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.testing.Reference;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RelayingTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static Reply solve(String... edits) {
        return service.post("/v1/policies", edited("policy-relaying", edits).put("maxStandardError", 0.02));
    }

    private static JsonNode evaluate(String... edits) {
        return service.post("/v1/evaluations", edited("evaluation", edits)).ok();
    }

    @Test
    void matchesTheReference() {
        assertThat(Reference.entries("multihop.json")).isNotEmpty().allSatisfy(entry -> {
            JsonNode answer =
                    service.post("/v1/evaluations", entry.get("request")).ok();
            double error = Math.hypot(
                    answer.get("standardError").asDouble(),
                    entry.at("/expected/standardError").asDouble());

            assertThat(answer.get("standardError").asDouble()).isLessThanOrEqualTo(0.002);
            assertThat(answer.get("deliveryProbability").asDouble())
                    .isCloseTo(entry.at("/expected/deliveryProbability").asDouble(), within(4 * error));
            assertThat(answer.get("expectedRelayCopies").asDouble())
                    .isCloseTo(entry.at("/expected/relayCopies").asDouble(), within(0.15));
        });
    }

    @Test
    void aThirdHopDeliversMoreForTheSameBudget() {
        JsonNode answer = solve().ok();

        assertThat(answer.get("algorithm").asString()).isEqualTo("greedy-best");
        assertThat(answer.get("method").asString()).isEqualTo("monte-carlo");
        assertThat(answer.has("optimality")).isFalse();
        assertThat(answer.at("/energy/totalJoules").asDouble()).isLessThanOrEqualTo(0.2);
        assertThat(answer.at("/energy/standardErrorJoules").asDouble()).isPositive();
        assertThat(answer.get("deliveryProbability").asDouble())
                .isGreaterThan(solve("/relaying", null)
                        .ok()
                        .at("/optimality/upperBound")
                        .asDouble());
    }

    @Test
    void twoHopsAreTheClosedFormAndOneHopIsDirectDelivery() {
        JsonNode direct = evaluate("/relaying", "{\"maxHops\":1}");

        assertThat(evaluate("/relaying", "{\"maxHops\":2}").get("deliveryCurve"))
                .isEqualTo(evaluate().get("deliveryCurve"));
        assertThat(direct.get("deliveryProbability").asDouble()).isZero();
        assertThat(direct.at("/warnings/0").asString()).contains("maxHops 1");
    }

    @Test
    void anAnswerUnderPaperAlsoGivesTheExactPrediction() {
        assertThat(evaluate("/relaying", "{}", "/model", "\"paper\"").get("exactDeliveryProbability"))
                .isEqualTo(evaluate("/relaying", "{}").get("deliveryProbability"));
    }

    @Test
    void aSampleThatNeverMissesHasFiniteFigures() {
        JsonNode answer = evaluate("/relaying", "{}", "/network/classes/2/nodes", "300", "/maxStandardError", "0.05");

        assertThat(answer.get("deliveryProbability").asDouble()).isGreaterThan(0.99);
        assertThat(answer.get("minusLogMiss").doubleValue()).isFinite();
    }

    @Test
    void eachPartOfRelayingChangesTheIdButTheOrderOfPairsDoesNot() {
        String pairs = "[{\"between\":[\"%s\",\"%s\"],\"contactRatePerSecond\":%s},"
                + "{\"between\":[\"%s\",\"%s\"],\"contactRatePerSecond\":0}]";
        String listed = "{\"maxHops\":2,\"contactRates\":" + pairs + "}";
        Stream<String> kinds = Stream.of(
                "null",
                "{\"maxHops\":1}",
                "{\"maxHops\":2}",
                "{\"maxHops\":2,\"acrossClasses\":true}",
                listed.formatted("bikes", "phones", 0, "bikes", "bikes"),
                listed.formatted("bikes", "bikes", 0, "phones", "bikes"),
                listed.formatted("bikes", "phones", 1e-3, "bikes", "bikes"),
                listed.formatted("bikes", "sensors", 0, "bikes", "bikes"));

        assertThat(kinds.map(kind -> solve("/relaying", kind).ok().get("id")).distinct())
                .hasSize(7);
    }

    @Test
    void refusesWhatDoesNotApply() {
        assertThat(solve("/algorithm", "\"optimal\"").problem(422)).contains("greedy-best", "class-independent");
        assertThat(solve("/network/classes/2/nodes", "1000000", "/relaying", "{}")
                        .problem(422))
                .contains("DTN_LIMITS_MAX_WORK");
        assertThat(solve("/relaying", """
                        {"maxHops": 0, "contactRates": [{"between": ["bike", "phones"], "contactRatePerSecond": 1},
                                                        {"between": ["bikes"], "contactRatePerSecond": 1}]}""").faults())
                .containsOnlyKeys(
                        "/relaying/maxHops", "/relaying/contactRates/0/between/0", "/relaying/contactRates/1/between");
        assertThat(service.post("/v1/policies", edited("policy-rates", "/relaying", "{\"acrossClasses\":true}"))
                        .faults())
                .containsOnlyKeys("/relaying/contactRates");
    }

    @ParameterizedTest
    @CsvSource({"policy,optimal", "policy,fluid", "policy-hard,", "policy-target,", "policy-hard-target,"})
    void twoHopsAskedForThroughRelayingGetTheirProof(String example, String algorithm) {
        String named = algorithm == null ? "null" : '"' + algorithm + '"';
        JsonNode plain = service.post("/v1/policies", edited(example, "/algorithm", named))
                .ok();

        JsonNode relayed = service.post(
                        "/v1/policies", edited(example, "/algorithm", named, "/relaying", "{\"maxHops\":2}"))
                .ok();

        assertThat(relayed.at("/optimality/upperBound").asDouble()).isPositive();
        for (String field : List.of("algorithm", "thresholds", "copyLimits", "deliveryProbability", "optimality")) {
            assertThat(relayed.get(field)).as(field).isEqualTo(plain.get(field));
        }
    }

    @Test
    void theDefaultAlgorithmGivesTheSameFieldsForTwoHopsAsForThree() {
        JsonNode two = solve("/relaying/maxHops", "2").ok();
        JsonNode three = solve().ok();

        assertThat(two.get("algorithm").asString()).isEqualTo("greedy-best");
        assertThat(two.propertyNames()).containsExactlyElementsOf(three.propertyNames());
        assertThat(two.get("energy").propertyNames())
                .containsExactlyElementsOf(three.get("energy").propertyNames());
    }

    @Test
    void withOneHopTheSourceSendsNothing() {
        JsonNode answer = solve("/relaying/maxHops", "1", "/network/directContactRatePerSecond", "0.001")
                .ok();

        assertThat(answer.get("deliveryProbability").asDouble()).isCloseTo(1 - Math.exp(-0.9), within(1e-12));
        assertThat(answer.at("/energy/totalJoules").asDouble()).isZero();
        assertThat(solve("/relaying/maxHops", "1", "/algorithm", "\"optimal\"").problem(422))
                .contains("maxHops to 2");
    }
}
