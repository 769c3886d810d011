package dtn.policy.web.policy;

import static dtn.policy.testing.http.Examples.edited;
import static dtn.policy.testing.http.Requests.policy;
import static dtn.policy.testing.http.Requests.relays;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WarningsTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static List<String> warnings(Object request) {
        JsonNode answer = service.post("/v1/policies", request).ok();
        return answer.get("warnings").valueStream().map(JsonNode::asString).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            policy       | /budgetJoules                        | 100                    | budget cannot be spent
            policy       | /network/area/radiusMeters           | 250                    | not sparse: relays of "bikes"
            policy       | /resolution                          | 7                      | resolution was ignored
            policy       | /timeLimitSeconds                    | 600                    | capped at 60
            policy       | /network/slotSeconds                 | 5                      | slots of 10 s
            policy       | /network/technologies | [{"name":"zigbe","transmissionJoules":1}] | ignored: "zigbe"
            policy-rates | /network/area                        | {"radiusMeters":5}     | area was ignored
            policy-rates | /network/gatewaySpeedMetersPerSecond | 2                      | no class gives a speed
            policy-rates | /model                               | "paper"                | meanContactSeconds of "buses"
            policy-paper | /network/gatewaySpeedMetersPerSecond | 2                      | each class's own speed
            policy-paper | /network/deadlineSeconds             | 905                    | partial slot
            policy-paper | /network/deadlineSeconds             | 5                      | shorter than a slot
            """)
    void saysWhatAUserShouldKnow(String example, String pointer, String json, String words) {
        assertThat(warnings(edited(example))).noneMatch(warning -> warning.contains(words));
        assertThat(warnings(edited(example, pointer, json))).anyMatch(warning -> warning.contains(words));
    }

    @Test
    void paperTakesANetworkThatExactRefusesButLeavesTheExactPredictionOut() {
        JsonNode answer = service.post("/v1/policies", edited("policy-paper", "/network/area/radiusMeters", "90"))
                .ok();

        assertThat(answer.has("exactDeliveryProbability")).isFalse();
        assertThat(answer.get("warnings").toString()).contains("exactDeliveryProbability is left out", "bikes");
    }

    @Test
    void warningsStayFewForManyClasses() {
        List<String> warnings =
                warnings(policy(900, 10_000, c -> relays("c" + c, 5, 0.01, ",\"meanContactSeconds\":30"), 1e9));

        assertThat(warnings).hasSize(3).allMatch(warning -> warning.length() < 300);
        assertThat(String.join(" ", warnings)).contains("and 9997 more", "rounds to 1");
    }

    @Test
    void theGatewayIsSaidToMoveOnlyWhereThatWasAssumed() {
        assertThat(warnings(edited("policy")))
                .singleElement()
                .asString()
                .contains("each class's speed", "gatewaySpeedMetersPerSecond 0");
        assertThat(warnings(edited("policy", "/network/gatewaySpeedMetersPerSecond", "0")))
                .noneMatch(warning -> warning.contains("assumed"));
        assertThat(warnings(edited("policy-paper"))).noneMatch(warning -> warning.contains("assumed"));
        assertThat(warnings(edited("policy-rates"))).noneMatch(warning -> warning.contains("assumed"));
    }
}
