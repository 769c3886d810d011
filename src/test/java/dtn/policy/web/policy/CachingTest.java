package dtn.policy.web.policy;

import static dtn.policy.testing.http.Examples.edited;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CachingTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static String id(Object request) {
        return service.post("/v1/policies", request).ok().get("id").asString();
    }

    @Test
    void aRepeatAndALookUpGiveTheSameBytes() {
        Reply first = service.post("/v1/policies", edited("policy", "/budgetJoules", "0.123"));
        Reply second = service.post("/v1/policies", edited("policy", "/budgetJoules", "0.123"));
        Reply fetched = service.get(first.header("Content-Location"));

        assertThat(first.header("X-Cache")).isEqualTo("miss");
        assertThat(first.header("Server-Timing")).matches("solve;dur=[0-9.]+");
        assertThat(first.header("ETag")).isEqualTo('"' + first.ok().get("id").asString() + '"');
        assertThat(second.header("X-Cache")).isEqualTo("hit");
        assertThat(second.text()).isEqualTo(first.text()).isEqualTo(fetched.text());
        assertThat(service.metric("dtn_cache_hits_total{level=\"local\"")).isGreaterThanOrEqualTo(2);
        assertThat(service.metric("dtn_cache_misses_total")).isPositive();
        assertThat(service.metric("dtn_cache_size_bytes"))
                .isGreaterThan(first.text().length());
    }

    @Test
    void aClientThatHasTheAnswerGetsNotModified() {
        Reply first = service.post("/v1/policies", edited("policy"));
        Reply again = service.send(
                service.request(first.header("Content-Location")).header("If-None-Match", first.header("ETag")));

        assertThat(again.status()).isEqualTo(304);
        assertThat(again.text()).isEmpty();
    }

    @Test
    void anUnknownIdSaysToPostAgain() {
        assertThat(service.get("/v1/policies/" + "0".repeat(64)).problem(404)).contains("Post the request");
        assertThat(service.get("/v1/policies/nonsense").problem(404)).contains("Post the request");
    }

    @Test
    void spellingAndDefaultsDoNotChangeTheId() {
        String plain = """
                {"network": {"deadlineSeconds": 900, "technologies": [{"name": "lora", "transmissionJoules": 0.5}],
                  "classes": [{"name": "a", "nodes": 20, "technology": "lora", "contactRatePerSecond": 0.001},
                              {"name": "b", "nodes": 2, "technology": "zigbee", "contactRatePerSecond": 0}]},
                 "budgetJoules": 1}""";
        String spelledOut = """
                {"budgetJoules":"1.0","model":"EXACT","algorithm":"Optimal","resolution":5,"tolerance":0.000001,
                 "budgetMode":"Expected","relaying":null,"maxStandardError":0.002,
                 "timeLimitSeconds":5,"network":{"area":null,"slotSeconds":1e1,"directContactRatePerSecond":-0.0,
                 "classes":[{"contactRatePerSecond":1E-3,"sinkContactRatePerSecond":0.001,"meanContactSeconds":0,
                  "timeoutSeconds":900,"technology":"LoRa","nodes":20.0,"name":"a"},
                  {"name":"b","nodes":"2","technology":"ZigBee","contactRatePerSecond":0,"timeoutSeconds":null}],
                 "technologies":[{"name":"lora","transmissionJoules":0.50,"signalingJoulesPerSlot":0}],
                 "deadlineSeconds":9e2}}""";

        assertThat(id(spelledOut)).isEqualTo(id(plain));
    }

    @Test
    void everyFieldChangesTheId() {
        String[][] changes = {
            {"policy"},
            {"policy", "/budgetJoules", "0.7000000000000001"},
            {"policy", "/budgetMode", "\"hard\""},
            {"policy-target", "/targetDeliveryProbability", "0.7"},
            {"policy-target", "/targetDeliveryProbability", "0.8"},
            {"policy", "/model", "\"paper\""},
            {"policy", "/algorithm", "\"fluid\""},
            {"policy", "/resolution", "6"},
            {"policy", "/tolerance", "1e-3"},
            {"policy", "/timeLimitSeconds", "60"},
            {"policy", "/timeLimitSeconds", "61"},
            {"policy", "/network/deadlineSeconds", "901"},
            {"policy", "/network/slotSeconds", "9"},
            {"policy", "/network/area/radiusMeters", "701"},
            {"policy", "/network/gatewaySpeedMetersPerSecond", "0"},
            {"policy", "/network/directContactRatePerSecond", "1e-5"},
            {"policy", "/network/technologies", "[{\"name\":\"unused\",\"transmissionJoules\":1}]"},
            {"policy", "/network/classes/2/name", "\"Bikes\""},
            {"policy", "/network/classes/2/nodes", "11"},
            {"policy", "/network/classes/2/technology", "\"zigbee\""},
            {"policy", "/network/classes/2/speedMetersPerSecond", "7"},
            {"policy", "/network/classes/2/timeoutSeconds", null},
            {"policy-rates"},
            {"policy-rates", "/network/technologies/0/transmissionJoules", "0.5"},
            {"policy-rates", "/network/technologies/0/signalingJoulesPerSlot", "0"},
            {"policy-rates", "/network/technologies/0/rangeMeters", "10"},
            {"policy-rates", "/network/classes/0/contactRatePerSecond", "1e-4"},
            {"policy-rates", "/network/classes/0/sinkContactRatePerSecond", "1e-4"},
            {"policy-rates", "/network/classes/0/meanContactSeconds", "4"},
        };
        Set<String> ids = new HashSet<>();
        for (String[] change : changes) {
            String id = id(change.length == 1 ? edited(change[0]) : edited(change[0], change[1], change[2]));

            assertThat(ids.add(id)).as(String.join(" ", change)).isTrue();
        }
    }
}
