package dtn.policy.forwarding;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.api.Engine;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.network.RuleClassSpec;
import dtn.policy.api.network.RuleSpec;
import dtn.policy.api.simulation.SchemeReport;
import dtn.policy.api.trace.ReplayRequest;
import dtn.policy.testing.Rules;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The schema and the worked decisions that others check their implementations against describe ours. */
class PublishedRuleFilesTest {
    private static final JsonNode WORKED = JsonMapper.shared().readTree(Path.of("openapi/rule-decisions.json"));
    private static final JsonNode SCHEMA = JsonMapper.shared().readTree(Path.of("openapi/rule.schema.json"));
    private static final Rule RULE = Rules.read(WORKED.get("rule"));

    static Stream<JsonNode> decisions() {
        return WORKED.get("decisions").valueStream();
    }

    static Stream<JsonNode> packets() {
        return WORKED.get("packets").valueStream();
    }

    @Test
    void startingValues() {
        assertThat(WORKED.get("startingValues"))
                .isNotEmpty()
                .allSatisfy(worked -> assertThat(
                                RULE.startingValue(worked.get("draw").asDouble()))
                        .isEqualTo(worked.get("value").asDouble()));
        assertThat(RULE.withValues(List.of()).startingValue(0.5)).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("decisions")
    void aDecision(JsonNode worked) {
        Rule.ClassRule relays = RULE.classes()
                .get(RULE.classOfNode().applyAsInt(worked.get("node").asString()));
        double age = worked.get("ageSeconds").asDouble();
        double value = worked.get("value").asDouble();

        boolean gives = relays.gives(
                age,
                value,
                worked.path("attempts").asInt(0),
                worked.path("atBirth").asBoolean(false),
                worked.path("draw").asDouble(0));

        assertThat(gives).isEqualTo(worked.get("gives").asBoolean());
        if (gives) {
            assertThat(relays.valueAfter(age, value))
                    .isEqualTo(worked.get("valueAfter").asDouble());
        }
    }

    /** Replays the meetings as a log. A hand-over fails because its contact is too short, and each radio's cost is a digit. */
    @ParameterizedTest
    @MethodSource("packets")
    void aWholePacket(JsonNode worked) {
        StringBuilder log = new StringBuilder("nodeA,nodeB,start,end\nsource,sink,2000,2001\n");
        for (JsonNode meeting : worked.get("meetings")) {
            double age = meeting.get("ageSeconds").asDouble();
            log.append("source," + meeting.get("node").asString() + "," + age + ","
                    + (age + (meeting.has("fails") ? 0.5 : 2)) + "\n");
        }
        ObjectNode rule = (ObjectNode) WORKED.get("rule").deepCopy();
        rule.putArray("values")
                .addObject()
                .put("joules", worked.get("value").asDouble())
                .put("share", 1);
        rule.get("classes").forEach(relays -> ((ObjectNode) relays).put("copyJoules", 0));
        Set<String> listed = new HashSet<>();
        RULE.classes().forEach(relays -> listed.addAll(relays.members().nodeIds()));
        listed.forEach(node -> log.append(node + ",sink,3000,3001\n"));
        String request = """
                {"deadlineSeconds": 900, "slotSeconds": 1, "sources": ["source"], "sinks": ["sink"], "fromSeconds": 0, "toSeconds": 901,
                 "packetEverySeconds": 100, "rule": %s, "technologies": [
                  {"name": "wifi-direct", "transmissionJoules": 0, "signalingJoulesPerSlot": 1, "bitsPerSecond": 40000},
                  {"name": "bluetooth", "transmissionJoules": 0, "signalingJoulesPerSlot": 1e3},
                  {"name": "zigbee", "transmissionJoules": 0, "signalingJoulesPerSlot": 1e6}]}""".formatted(rule);
        Engine engine = new Engine(Limits.DEFAULTS);

        SchemeReport played = engine.answer(
                        Engine.validate(
                                engine.json().read(request.getBytes(StandardCharsets.UTF_8), ReplayRequest.class)),
                        List.of(() -> new ByteArrayInputStream(log.toString().getBytes(StandardCharsets.UTF_8))))
                .schemes()
                .get(0);

        Double[] copies = {0.0, 0.0, 0.0, 0.0};
        worked.get("copies").forEach(node -> copies[RULE.classOfNode().applyAsInt(node.asString())]++);
        JsonNode seconds = worked.get("signalingSeconds");
        assertThat(played.meanSourceCopies()).containsExactly(copies);
        assertThat(played.sourceJoules())
                .isEqualTo(seconds.get("wifi-direct").asDouble()
                        + 1e3 * seconds.get("bluetooth").asDouble()
                        + 1e6 * seconds.get("zigbee").asDouble());
    }

    @Test
    void theSchemaHasTheFieldsAndRangesThatAreRead() {
        Map.of(
                        "",
                        RuleSpec.class,
                        "/$defs/value",
                        RuleSpec.RuleValue.class,
                        "/$defs/class",
                        RuleClassSpec.class,
                        "/$defs/step",
                        RuleClassSpec.RuleStep.class)
                .forEach((pointer, record) -> PublishedSchema.assertDescribes(SCHEMA.at(pointer), record));
    }
}
