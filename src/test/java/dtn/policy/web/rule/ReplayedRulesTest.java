package dtn.policy.web.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** One packet, born at 0 s. The relay a is met briefly at 10 s and for longer at 30 s, b at 20 s, and both meet the sink. */
class ReplayedRulesTest {
    private static final String LOG = """
            nodeA,nodeB,start,end
            s,a,10,10.5
            s,b,20,40
            s,a,30,50
            a,d,60,60.5
            b,d,70,90
            s,x,200,201
            """;

    private static final String RULE = """
            "rule": {"version": 1, "deadlineSeconds": 100, "classes": [
              {"name": "known", "technology": "r", "copyJoules": 1, "nodeIds": ["a", "gone"], "steps": [{"untilSeconds": 100}]},
              {"name": "rest", "technology": "r", "copyJoules": 1, "otherNodes": true, "steps": []}]}""";

    @RegisterExtension
    static final TestService service = TestService.shared();

    private static Reply replay(String fields) {
        return service.postParts("/v1/traces/replay", Map.of("trace", LOG, "request", """
                {"deadlineSeconds": 100, "sources": ["s"], "sinks": ["d"], "fromSeconds": 0, "toSeconds": 150, "packetEverySeconds": 500, %s}""".formatted(fields)));
    }

    @Test
    void aRuleThatListsItsNodesNeedsNoClasses() {
        JsonNode answer = replay(RULE).ok();

        assertThat(answer.at("/schemes/0/scheme").asString()).isEqualTo("rule");
        assertThat(answer.at("/schemes/0/meanDelaySeconds").asDouble()).isEqualTo(60);
        assertThat(answer.at("/schemes/0/sourceJoules").asDouble()).isEqualTo(1);
        assertThat(answer.get("warnings").toString()).contains("does not have: \\\"gone\\\"");
        assertThat(replay("\"thresholds\": [1]").faults()).containsOnlyKeys("/classes");
    }

    /** 2 MB at 2 Mbit/s take 8 s. So a fails once at the source, and then at the sink. */
    @Test
    void aContactThatIsTooShortIsPaidForAndCarriesNothing() {
        JsonNode schemes = replay(RULE + """
                , "packetBytes": 2e6, "thresholds": [10], "classes": [{"name": "all", "technology": "r", "nodeIds": ["a", "b"]}],
                "technologies": [{"name": "r", "joulesPerByte": 1e-6, "bitsPerSecond": 2e6}]""").ok().get("schemes");

        assertThat(schemes.at("/0/meanDelaySeconds").asDouble()).isEqualTo(70);
        assertThat(schemes.at("/0/sourceJoules").asDouble()).isEqualTo(6);
        assertThat(schemes.at("/1/deliveryProbability").asDouble()).isZero();
        assertThat(schemes.at("/1/sourceJoules").asDouble()).isEqualTo(4);
        assertThat(schemes.at("/1/meanSourceCopies/0").asDouble()).isEqualTo(1);
    }

    @Test
    void lossesStrikeOnBothHops() {
        JsonNode played = service.postParts("/v1/traces/replay", Map.of("trace", LOG, "request", """
                {"deadlineSeconds": 100, "sources": ["s"], "sinks": ["d"], "fromSeconds": 0, "toSeconds": 110, "packetEverySeconds": 0.001,
                 "thresholds": [10], "classes": [{"name": "b", "technology": "zigbee", "nodeIds": ["b"], "transferSuccessProbability": 0.7}]}"""))
                .ok()
                .at("/schemes/0");

        assertThat(played.get("deliveryProbability").asDouble()).isCloseTo(0.49, within(0.02));
        assertThat(played.get("sourceJoules").asDouble()).isCloseTo(0.1989 + 10 * 0.7204e-5, within(1e-9));
    }
}
