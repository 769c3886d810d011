package dtn.policy.web.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class RealLinksRouteTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    @Test
    void lossesOnInstantContactsAreThinnerRatesAndDearerCopies() {
        JsonNode lossy =
                service.post("/v1/policies", Examples.read("rule-collars")).ok();
        JsonNode thinned = service.post(
                        "/v1/policies",
                        Examples.edited(
                                "rule-collars",
                                "/network/classes/0/transferSuccessProbability",
                                null,
                                "/network/classes/0/contactRatePerSecond",
                                "1.4e-5",
                                "/network/classes/0/sinkContactRatePerSecond",
                                "9.1e-6",
                                "/network/technologies/0/transmissionJoules",
                                "" + 0.05 / 0.7))
                .ok();

        assertThat(lossy.at("/energy/totalJoules").asDouble())
                .isCloseTo(thinned.at("/energy/totalJoules").asDouble(), withinPercentage(1e-3));
        assertThat(lossy.at("/classes/0/contactRatePerSecond").asDouble()).isEqualTo(2e-5);
    }

    @Test
    void packetBytesScalesThePresetsAndAddsJoulesPerByte() {
        JsonNode scaled = service.post(
                        "/v1/policies",
                        Examples.edited("policy", "/network/packetBytes", "2e6", "/budgetJoules", "280"))
                .ok()
                .at("/classes/2");
        JsonNode file =
                service.post("/v1/rules", Examples.read("rule-large-file")).ok();

        assertThat(scaled.get("transmissionJoules").asDouble()
                        / scaled.get("expectedCopies").asDouble())
                .isCloseTo(400 * 0.0642, within(1e-9));
        assertThat(file.at("/rule/classes/1/copyJoules").asDouble()).isEqualTo(4.05);
        assertThat(file.at("/classes/0/expectedCopies").asDouble()).isZero();
        assertThat(file.get("warnings").toString()).contains("too short");
        assertThat(service.post("/v1/rules", Examples.edited("rule-collars", "/network/packetBytes", "100"))
                        .ok()
                        .get("warnings")
                        .toString())
                .contains("give joulesPerByte");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/policies    | policy-hard            | /v1/rules
            /v1/policies    | policy-paper           | model exact
            /v1/policies    | policy-relaying        | /v1/simulations
            /v1/evaluations | evaluation-copy-limits | /v1/simulations
            """)
    void whatCannotBeSolvedWithLossesNamesWhatCan(String path, String example, String wayOut) {
        assertThat(service.post(path, Examples.edited(example, "/network/classes/0/transferSuccessProbability", "0.7"))
                        .problem(422))
                .contains(wayOut);
    }

    @Test
    void aBitRateNeedsContactsOfSomeLengthAndATechnologyNeedsACost() {
        assertThat(service.post(
                                "/v1/rules",
                                Examples.edited("rule-collars", "/network/technologies/0/bitsPerSecond", "9600"))
                        .problem(422))
                .contains("meanContactSeconds");
        assertThat(service.post(
                                "/v1/rules",
                                Examples.edited("rule-collars", "/network/technologies/0/transmissionJoules", null))
                        .faults())
                .containsOnlyKeys("/network/technologies/0/transmissionJoules");
    }

    @Test
    void aFitPassesTheLinksOnAndFitsTheSameContacts() throws IOException {
        byte[] log = Files.readAllBytes(Path.of("examples/traces/contacts.csv"));
        JsonNode plain = service.postParts(
                        "/v1/traces/fit", Map.of("trace", log, "request", Examples.read("traces/fit")))
                .ok()
                .get("network");

        JsonNode lossy = service.postParts(
                        "/v1/traces/fit",
                        Map.of(
                                "trace",
                                log,
                                "request",
                                Examples.edited(
                                        "traces/fit",
                                        "/classes/0/transferSuccessProbability",
                                        "0.7",
                                        "/technologies",
                                        "[{\"name\": \"bluetooth\", \"joulesPerByte\": 1e-5, \"bitsPerSecond\": 1e6}]")))
                .ok()
                .get("network");

        assertThat(lossy.at("/classes/0/contactRatePerSecond")).isEqualTo(plain.at("/classes/0/contactRatePerSecond"));
        assertThat(lossy.at("/classes/0/transferSuccessProbability").asDouble()).isEqualTo(0.7);
        assertThat(lossy.at("/technologies/0/bitsPerSecond").asDouble()).isEqualTo(1e6);
    }

    @Test
    void theKioskIsSentFromAPolicyToAPlan() {
        ObjectNode alone = Examples.edited(
                "plan-kiosk",
                "/flows",
                null,
                "/joulesPerDay",
                null,
                "/budgetJoules",
                "90",
                "/network/deadlineSeconds",
                "86400");

        JsonNode plan = service.post("/v1/plans", Examples.read("plan-kiosk")).ok();

        assertThat(service.post("/v1/policies", alone).ok().get("warnings").toString())
                .contains("/v1/plans");
        assertThat(service.post("/v1/rules", alone).ok().get("warnings").toString())
                .contains("/v1/plans");
        assertThat(plan.at("/flows/0/deliveryProbability").asDouble()).isGreaterThan(0.955);
        assertThat(plan.at("/technologies/0/signalingJoulesPerDay").asDouble()).isEqualTo(4320);
        assertThat(plan.get("warnings").toString()).doesNotContain("Listening", "More packets wait");
        assertThat(service.get("/v1/plans/" + plan.get("id").asString()).ok()).isEqualTo(plan);
    }

    @Test
    void aPlanWarnsOfListeningAndOfQueues() {
        assertThat(service.post("/v1/plans", Examples.edited("plan-kiosk", "/joulesPerDay", "4000"))
                        .ok()
                        .get("warnings")
                        .toString())
                .contains("Listening alone", "4320 J of 4000 J");
        assertThat(service.post(
                                "/v1/plans",
                                Examples.edited(
                                        "plan-kiosk",
                                        "/network/technologies/0/bitsPerSecond",
                                        "40000",
                                        "/network/classes/0/meanContactSeconds",
                                        "20"))
                        .ok()
                        .get("warnings")
                        .toString())
                .contains("More packets wait");
    }

    @Test
    void aSmallBatteryGetsADutyCycleOrAWarningOfWhatOneWouldGain() {
        JsonNode cycled =
                service.post("/v1/plans", Examples.read("plan-duty-cycle")).ok();
        JsonNode plain = service.post("/v1/plans", Examples.edited("plan-duty-cycle", "/dutyCycling", null))
                .ok();

        JsonNode radio = cycled.at("/technologies/0");
        assertThat(cycled.get("deliveredPerDay").asDouble()).isBetween(191.0, 193.0);
        assertThat(radio.get("alwaysOn").asBoolean()).isFalse();
        assertThat(radio.at("/dutyCycle/listenSeconds").asDouble()).isEqualTo(10);
        assertThat(radio.get("signalingJoulesPerDay").asDouble())
                .isCloseTo(4320 * radio.at("/dutyCycle/listeningShare").asDouble(), within(1e-9));
        assertThat(cycled.get("warnings").toString()).contains("listen for 10 s in every", "contacts of no length");
        assertThat(plain.at("/technologies/0").has("dutyCycle")).isFalse();
        assertThat(plain.get("warnings").toString()).contains("dutyCycling", "about 19", "in place of 8.5");
    }

    @ParameterizedTest
    @CsvSource({"/v1/plans, plan-kiosk", "/v1/rules, rule-large-file", "/v1/policies, rule-large-file"})
    void aForgottenTimeoutIsNamedAsWhatLimitsDelivery(String path, String example) {
        ObjectNode request = Examples.edited(example);
        assertThat(service.post(path, request).ok().get("warnings").toString()).doesNotContain("timeout");

        request.at("/network/classes").forEach(relays -> ((ObjectNode) relays).put("timeoutSeconds", 30));

        assertThat(service.post(path, request).ok().get("warnings").toString())
                .contains("timeout limits delivery, not the energy");
    }

    @Test
    void aTargetOutOfReachNamesTheTimeoutOnlyIfThereIsOne() {
        ObjectNode request = Examples.edited(
                "rule-collars",
                "/targetDeliveryProbability",
                "0.999",
                "/network/classes/0/timeoutSeconds",
                null,
                "/network/deadlineSeconds",
                "1000");
        assertThat(service.post("/v1/rules", request).problem(422)).doesNotContain("timeoutSeconds");

        request.withObject("/network/classes/0").put("timeoutSeconds", 30);

        assertThat(service.post("/v1/rules", request).problem(422)).contains("a longer timeoutSeconds");
    }

    @Test
    void aBadPlanHasEachFaultOnce() {
        ObjectNode request = Examples.edited(
                "plan",
                "/flows/1/name",
                "\"alarms\"",
                "/flows/2/deadlineSeconds",
                "1e9",
                "/network/classes/0/technology",
                "\"lora\"");

        assertThat(service.post("/v1/plans", request)
                        .json()
                        .get("errors")
                        .valueStream()
                        .map(fault -> fault.get("pointer").asString()))
                .containsExactlyInAnyOrder(
                        "/flows/1/name", "/flows/2/deadlineSeconds", "/network/classes/0/technology");
        assertThat(service.post("/v1/plans", Examples.edited("plan", "/flows", "[]"))
                        .faults())
                .containsOnlyKeys("/flows");
        assertThat(service.post("/v1/plans", Examples.edited("plan", "/joulesPerDay", "0"))
                        .ok()
                        .get("deliveredPerDay")
                        .asDouble())
                .isZero();
    }
}
