package dtn.policy.web.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class RulesRouteTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    @Test
    void aRuleBeatsTheThresholdsAndPlaysAsPredicted() {
        JsonNode answer = service.post("/v1/rules", Examples.read("rule")).ok();
        ObjectNode simulation =
                Examples.edited("rule", "/budgetJoules", null, "/schemes", "[\"rule\"]", "/runs", "100000");
        simulation.set("rule", answer.get("rule"));

        JsonNode played = service.post("/v1/simulations", simulation).ok();

        double delivery = answer.get("deliveryProbability").asDouble();
        assertThat(delivery)
                .isBetween(
                        answer.get("thresholdDeliveryProbability").asDouble() + 0.06,
                        answer.get("upperBound").asDouble());
        assertThat(answer.get("rule").toString()).hasSizeLessThan(4000);
        assertThat(answer.get("frontier"))
                .anyMatch(point -> point.get("deliveryProbability").asDouble() == delivery);
        assertThat(played.get("warnings")).isEmpty();
        assertThat(played.at("/schemes/0/deliveryProbability").asDouble()).isCloseTo(delivery, within(0.006));
        assertThat(played.at("/schemes/0/sourceJoules").asDouble()).isCloseTo(0.13, withinPercentage(1));
    }

    @Test
    void aTargetTakesLessThanAThirdOfWhatThresholdsAsk() {
        JsonNode rule = service.post("/v1/rules", Examples.read("rule-target")).ok();
        JsonNode policy =
                service.post("/v1/policies", Examples.read("rule-target")).ok();

        assertThat(rule.get("deliveryProbability").asDouble()).isGreaterThanOrEqualTo(0.99);
        assertThat(rule.at("/energy/totalJoules").asDouble())
                .isLessThan(policy.at("/energy/totalJoules").asDouble() / 3);
        assertThat(policy.get("warnings").toString()).contains("/v1/rules");
        assertThat(service.post(
                                "/v1/rules",
                                Examples.edited(
                                        "rule-target",
                                        "/targetDeliveryProbability",
                                        "1",
                                        "/network/deadlineSeconds",
                                        "600"))
                        .json()
                        .get("highestDeliveryProbability")
                        .asDouble())
                .isBetween(0.01, 0.5);
    }

    @Test
    void isCachedMeasuredAndFoundUnderItsOwnPathAlone() {
        ObjectNode request = Examples.edited("rule", "/budgetJoules", "0.2468");
        Reply first = service.post("/v1/rules", request);
        String id = first.ok().get("id").asString();

        assertThat(first.header("X-Cache")).isEqualTo("miss");
        assertThat(service.post("/v1/rules", request).header("X-Cache")).isEqualTo("hit");
        assertThat(service.get(first.header("Content-Location")).text()).isEqualTo(first.text());
        assertThat(service.get("/v1/policies/" + id).problem(404)).contains("No policy");
        assertThat(service.metric("dtn_solve_seconds_count{algorithm=\"rule\"")).isPositive();
    }

    @Test
    void anAnswerThatTheClockCutShortSaysSoAndIsNotCached() {
        Reply reply = service.post("/v1/rules", Examples.edited("rule", "/timeLimitSeconds", "1e-9"));

        assertThat(reply.ok().get("warnings").toString()).contains("time limit");
        assertThat(reply.header("ETag")).isNull();
    }

    @Test
    void policiesNameRulesOnlyWhereTheyWouldGainTwoPoints() {
        assertThat(service.post("/v1/policies", Examples.read("rule"))
                        .ok()
                        .get("warnings")
                        .toString())
                .contains("points more", "/v1/rules");
        assertThat(service.post("/v1/policies", Examples.read("policy"))
                        .ok()
                        .get("warnings")
                        .toString())
                .doesNotContain("/v1/rules");
    }

    @Test
    void includeRuleAddsThePolicyWithItsCopyLimits() {
        JsonNode policy = service.post("/v1/policies", Examples.edited("policy-hard", "/includeRule", "true"))
                .ok();

        assertThat(policy.at("/rule/classes").valueStream().map(relays -> relays.get("copyLimit")))
                .containsExactlyElementsOf(
                        policy.get("copyLimits").valueStream().toList());
        assertThat(service.post("/v1/policies", Examples.read("policy-hard"))
                        .ok()
                        .has("rule"))
                .isFalse();
        assertThat(service.post("/v1/policies", Examples.edited("policy-relaying", "/includeRule", "true"))
                        .problem(422))
                .contains("two hops");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /version                     | 2                                              | /version                      | reads version 1
            /values                      | [{"joules": 1, "share": 0.5}]                  | /values                       | add up to 0.5
            /classes                     | []                                             | /classes                      | no classes
            /classes/0/steps             | [{"untilSeconds": 9}, {"untilSeconds": 5}]     | /classes/0/steps/1/untilSeconds | out of order
            /classes/0/steps             | [{"untilSeconds": 9, "valueFactor": 1.5}]      | /classes/0/steps/0/valueFactor | from 0 to 1
            /classes/0/name              | "bkes"                                         | /classes/0/name               | Did you mean "bikes"
            /classes/0/nodeIds           | ["a", "a"]                                     | /classes/0/nodeIds/1          | already in the class
            """)
    void aBadRuleGetsAClearFault(String pointer, String json, String faultAt, String words) {
        ObjectNode request = Examples.edited("simulation-rule", "/rule" + pointer, json);

        assertThat(service.post("/v1/simulations", request).faults())
                .containsOnlyKeys("/rule" + faultAt)
                .allSatisfy((key, detail) -> assertThat(detail).contains(words));
    }

    @Test
    void aRuleHasStatedLimitsAndTheSchemeNeedsOne() {
        String steps = IntStream.rangeClosed(1, 1001)
                .mapToObj(i -> "{\"untilSeconds\": " + i + "}")
                .collect(Collectors.joining(",", "[", "]"));

        assertThat(service.post("/v1/simulations", Examples.edited("simulation-rule", "/rule/classes/0/steps", steps))
                        .problem(400))
                .contains("limit is 1000");
        assertThat(service.post("/v1/simulations", Examples.edited("simulation-rule", "/rule", null))
                        .faults())
                .containsOnlyKeys("/rule");
    }
}
