package dtn.policy.web.policy;

import static dtn.policy.testing.http.Examples.edited;
import static dtn.policy.testing.http.Requests.policy;
import static dtn.policy.testing.http.Requests.relays;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.api.message.Names;
import dtn.policy.optimization.AlgorithmKind;
import dtn.policy.testing.Reference;
import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PoliciesTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static JsonNode solve(Object request) {
        return service.post("/v1/policies", request).ok();
    }

    @Test
    void solvesTheFirstExample() {
        JsonNode answer = solve(Examples.read("policy"));

        assertThat(Reference.doubles(answer.get("thresholds")))
                .containsExactly(new double[] {0, 30.04, 86.39}, within(0.005));
        assertThat(answer.get("deliveryProbability").asDouble()).isCloseTo(0.9555, within(1e-4));
        assertThat(answer.at("/classes/0/contactRatePerSecond").asDouble()).isCloseTo(0.000204, within(1e-6));
        assertThat(answer.at("/classes/0/meanContactSeconds").asDouble()).isCloseTo(3.08, within(0.01));
        assertThat(answer.at("/classes/1/forwardUntilSeconds").asDouble()).isCloseTo(300.4, within(2.0));
        assertThat(answer.at("/energy/totalJoules").asDouble()).isBetween(0.6999, 0.7);
        assertThat(answer.at("/energy/technologies").findValuesAsString("name"))
                .containsExactly("zigbee", "bluetooth", "wifi-direct");
        assertThat(answer.at("/optimality/status").asString()).isEqualTo("optimal");
        assertThat(answer.get("warnings")).singleElement().asString().contains("The gateway was assumed to move");
    }

    @ParameterizedTest
    @ValueSource(strings = {"optima.json", "scaling.json"})
    void reachesTheReferenceOptima(String file) {
        assertThat(Reference.entries(file)).isNotEmpty().allSatisfy(entry -> {
            JsonNode answer = solve(entry.get("request"));
            double best = entry.at("/bestKnown/minusLogMiss").asDouble();

            assertThat(answer.get("minusLogMiss").asDouble()).isGreaterThanOrEqualTo(best * (1 - 2e-6));
            assertThat(answer.at("/optimality/minusLogMissUpperBound").asDouble())
                    .isGreaterThanOrEqualTo(best);
            assertThat(answer.at("/energy/totalJoules").asDouble())
                    .isLessThanOrEqualTo(entry.at("/request/budgetJoules").asDouble());
        });
    }

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmWorksOnBothModelsAndIsBoundedByTheOptimum(AlgorithmKind algorithm) {
        String keyword = Names.keyword(algorithm);
        for (String model : new String[] {"\"exact\"", "\"paper\""}) {
            double best =
                    solve(edited("policy", "/model", model)).get("minusLogMiss").asDouble();
            JsonNode answer = solve(edited("policy", "/model", model, "/algorithm", '"' + keyword + '"'));

            assertThat(answer.get("algorithm").asString()).isEqualTo(keyword);
            assertThat(answer.get("minusLogMiss").asDouble()).isBetween(best / 10, best * (1 + 1e-6));
            assertThat(answer.at("/optimality/minusLogMissUpperBound").asDouble())
                    .isCloseTo(best, within(1e-5 * best));
            assertThat(answer.at("/energy/totalJoules").asDouble()).isLessThanOrEqualTo(0.7);
            assertThat(service.metric("dtn_solve_seconds_count{algorithm=\"" + keyword + "\",model=" + model))
                    .isPositive();
        }
    }

    @Test
    void gridReportsWhatThePaperClaims() {
        JsonNode answer = solve(edited("policy", "/algorithm", "\"grid\"", "/resolution", "1"));

        assertThat(answer.at("/published/upperBound").asDouble())
                .isBetween(answer.get("deliveryProbability").asDouble(), 1.0);
        assertThat(answer.at("/published/guarantees/0/source").asString()).isEqualTo("Theorem V.2");
    }

    @Test
    void refusesAGridThatIsTooLarge() {
        Reply reply = service.post("/v1/policies", edited("policy", "/algorithm", "\"grid\"", "/resolution", "100000"));

        assertThat(reply.problem(422))
                .containsPattern("up to [0-9.e]+ policies")
                .contains("optimal", "DTN_LIMITS_MAX_WORK");
    }

    @Test
    void anAnswerUnderPaperAlsoGivesTheExactPrediction() {
        JsonNode answer = solve(edited("policy", "/model", "\"paper\""));
        JsonNode exact = service.post(
                        "/v1/evaluations",
                        edited("policy", "/thresholds", answer.get("thresholds").toString()))
                .ok();

        assertThat(answer.get("exactDeliveryProbability")).isEqualTo(exact.get("deliveryProbability"));
        assertThat(exact.has("exactDeliveryProbability")).isFalse();
    }

    @Test
    void anAnswerCutShortSaysSoAndIsNotCached() {
        String request = policy(2000, 20).replace("\"budgetJoules\"", "\"timeLimitSeconds\":1e-9,\"budgetJoules\"");
        Reply reply = service.post("/v1/policies", request);

        assertThat(reply.ok().at("/optimality/limit").asString()).isEqualTo("time");
        assertThat(reply.json().at("/optimality/status").asString()).isEqualTo("feasible");
        assertThat(reply.json().at("/energy/totalJoules").asDouble()).isLessThanOrEqualTo(20);
        assertThat(reply.header("ETag")).isNull();
        assertThat(service.post("/v1/policies", request).header("X-Cache")).isEqualTo("miss");
    }

    static Stream<String> extremes() {
        return Stream.of(
                policy(900, 1, c -> relays("one", 1, 1e-3, ""), 0.05),
                policy(900, 2, c -> relays("c" + c, 1_000_000, c == 0 ? 1 : 1e-9, ""), 1e4),
                policy(900, 1, c -> relays("rare", 1, 1e-9, ""), 1e-3),
                policy(900, 500, c -> relays("c" + c, 10, 1e-4, ""), 5),
                policy(3, 2, c -> relays("c" + c, 10, 0.01, ""), 0.01),
                policy(1e7, 1, c -> relays("long", 10, 1e9, ""), 0.5),
                policy(1e-9, 1, c -> relays("short", 10, 1e-300, ""), 1e15),
                policy(900, 2, c -> relays("c" + c, 10 * c, 1e-3, ",\"timeoutSeconds\":0"), 1e-300),
                policy(900, 2, c -> relays("c" + c, 10, 1e-3 * c, ",\"timeoutSeconds\":1e300"), 0));
    }

    /** The client holds each answer to the OpenAPI file, in which NaN and Infinity are no numbers. */
    @ParameterizedTest
    @MethodSource("extremes")
    void extremesStayFiniteAndWithinTheBudget(String request) {
        for (String model : new String[] {"exact", "paper"}) {
            JsonNode answer = solve("{\"model\":\"" + model + "\"," + request.substring(1));

            assertThat(answer.get("deliveryProbability").asDouble())
                    .isBetween(0.0, answer.at("/optimality/upperBound").asDouble());
            assertThat(answer.at("/energy/totalJoules").asDouble())
                    .isBetween(0.0, answer.at("/energy/budgetJoules").asDouble());
            assertThat(answer.at("/optimality/status").asString()).isEqualTo("optimal");
        }
    }

    @Test
    void listsThePresets() {
        JsonNode presets = service.get("/v1/technologies").ok();

        assertThat(presets.findValuesAsString("name")).containsExactly("zigbee", "bluetooth", "wifi-direct");
        assertThat(solve(edited("policy", "/network/technologies", presets.toString())))
                .isEqualTo(solve(Examples.read("policy")));
    }
}
