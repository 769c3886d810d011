package dtn.policy.web.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class SimulationRouteTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static Reply simulate(String... pointersAndJson) {
        return service.post("/v1/simulations", Examples.edited("simulation", pointersAndJson));
    }

    private static List<String> schemesOf(JsonNode answer) {
        return answer.get("schemes")
                .valueStream()
                .map(scheme -> scheme.get("scheme").asString())
                .toList();
    }

    @Test
    void theThresholdSchemeDeliversWhatAnEvaluationPredicts() {
        JsonNode predicted = service.post(
                        "/v1/evaluations",
                        Examples.edited("simulation", "/schemes", null, "/runs", null, "/seed", null))
                .ok();

        JsonNode answer = simulate().ok();

        JsonNode threshold = answer.at("/schemes/0");
        assertThat(threshold.get("deliveryProbability").asDouble())
                .isCloseTo(
                        predicted.get("deliveryProbability").asDouble(),
                        within(4 * threshold.get("standardError").asDouble()));
        assertThat(threshold.get("sourceJoules").asDouble())
                .isCloseTo(predicted.at("/energy/totalJoules").asDouble(), within(0.01));
        assertThat(answer.get("schemes")).hasSize(6);
        assertThat(answer.get("warnings")).isEmpty();
    }

    @Test
    void theSeedDecidesTheBytes() {
        String first = simulate("/runs", "200").text();

        assertThat(simulate("/runs", "200", "/seed", null).text()).isEqualTo(first);
        assertThat(simulate("/runs", "200", "/seed", "-9007199254740993").ok().get("schemes"))
                .isNotEqualTo(simulate("/runs", "200", "/seed", "-9007199254740992")
                        .ok()
                        .get("schemes"));
    }

    @Test
    void runsTheSchemesAskedForOrAllThatItCan() {
        assertThat(schemesOf(simulate("/runs", "9", "/schemes", "[\"Epidemic\", \"threshold\"]")
                        .ok()))
                .containsExactly("epidemic", "threshold");
        assertThat(schemesOf(simulate("/runs", "9", "/schemes", null, "/budgetJoules", null)
                        .ok()))
                .containsExactly("threshold", "first-contact", "direct", "epidemic");
    }

    @Test
    void honoursCopyLimitsAndRelaying() {
        JsonNode threshold = simulate(
                        "/schemes", "[\"threshold\"]", "/copyLimits", "[0, 1, 2]", "/relaying", "{\"maxHops\": 3}")
                .ok()
                .at("/schemes/0");

        assertThat(threshold.get("maxSourceJoules").asDouble()).isCloseTo(0.1278 + 2 * 0.0642, within(1e-4));
        assertThat(threshold.get("overspendProbability").asDouble()).isZero();
        assertThat(threshold.get("meanRelayCopies").asDouble()).isGreaterThan(1);
    }

    @Test
    void listsAllFaultsAtOnce() {
        assertThat(simulate("/thresholds", null, "/budgetJoules", null, "/runs", "0")
                        .faults())
                .containsOnlyKeys("/thresholds", "/budgetJoules", "/runs");
        assertThat(simulate("/schemes", "[\"epidemik\", \"threshold\", \"direct\", \"direct\"]", "/thresholds", "[91]")
                        .faults())
                .containsOnlyKeys("/schemes/0", "/schemes/3", "/thresholds", "/thresholds/0");
        assertThat(simulate("/schemes", null, "/thresholds", null, "/copyLimits", "[1, 1, 1]")
                        .faults())
                .containsOnlyKeys("/copyLimits");
    }

    @Test
    void readsAnEmptyListOfSchemesAsAbsent() {
        assertThat(simulate("/schemes", "[]").ok())
                .isEqualTo(simulate("/schemes", null).ok());
    }

    @Test
    void namesAPairWhoseRateIsUnknown() {
        Reply reply = simulate(
                "/network/classes/0/technology", "\"bluetooth\"",
                "/network/classes/0/speedMetersPerSecond", null,
                "/network/classes/0/contactRatePerSecond", "0.001",
                "/relaying", "{\"acrossClasses\": true}");

        assertThat(reply.faults().get("/relaying/contactRates")).contains("\"sensors\" and \"phones\"");
    }

    @Test
    void warnsOfWhatHasNoEffect() {
        JsonNode answer = simulate(
                        "/schemes", "[\"direct\"]", "/network/directContactRatePerSecond", null, "/relaying", "{}")
                .ok();

        assertThat(answer.get("warnings").toString())
                .contains("thresholds were ignored", "relaying was ignored", "direct scheme cannot deliver");
        assertThat(answer.at("/schemes/0").has("meanDelaySeconds")).isFalse();
    }

    @Test
    void refusesTooMuchWorkAndSaysWhatFits() {
        String detail = simulate("/runs", "2000000000").problem(422);

        Matcher fitting = Pattern.compile("at most (\\d+) runs").matcher(detail);
        assertThat(fitting.find()).isTrue();
        assertThat(simulate("/runs", Long.toString(Long.parseLong(fitting.group(1)) + 1))
                        .problem(422))
                .contains("dtn.limits.max-simulation-work");
        assertThat(simulate("/runs", "1", "/network/classes/0/nodes", "1000000").problem(422))
                .contains("dtn.limits.max-simulation-nodes");
    }
}
