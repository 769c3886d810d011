package dtn.policy.web.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dtn.policy.cli.Run;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class LearningRouteTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static final Path LOG = Path.of("examples/traces/contacts.csv");
    private static final Path REQUEST = Path.of("examples/traces/rule.json");
    private static final String CLASSES = """
            {"technology": null, "classes": [{"name": "walkers", "technology": "bluetooth", "role": "walker"},
              {"name": "bikes", "technology": "wifi-direct", "role": "bike", "timeoutSeconds": 600}]}""";

    /** The example, with these fields set or, if null, removed. */
    private static ObjectNode request(String changes) throws IOException {
        ObjectNode request = (ObjectNode) JsonMapper.shared().readTree(Files.readString(REQUEST));
        return request.setAll((ObjectNode) JsonMapper.shared().readTree(changes))
                .removeNulls();
    }

    private static Reply learn(String log, JsonNode request) {
        return service.postParts(
                "/v1/traces/rule", Map.of("trace", log.getBytes(UTF_8), "request", request.toString()));
    }

    private static Reply learn(String changes) throws IOException {
        return learn(Files.readString(LOG), request(changes));
    }

    /** The example's header, and those of its rows that pass. */
    private static String rows(Predicate<String> wanted) throws IOException {
        List<String> lines = Files.readAllLines(LOG);
        return Stream.concat(lines.stream().limit(2), lines.stream().skip(2).filter(wanted))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", CLASSES})
    void givesARuleThatAReplayTakesAndThatKeepsTheBudget(String changes) throws IOException {
        JsonNode answer = learn(changes).ok();
        ObjectNode replay = JsonMapper.shared()
                .createObjectNode()
                .put("deadlineSeconds", 900)
                .put("packetEverySeconds", 5);
        replay.set("rule", answer.get("rule"));
        replay.putArray("sources").add("gate-1");
        replay.putArray("sinks").add("gate-2");

        JsonNode played = service.postParts(
                        "/v1/traces/replay", Map.of("trace", Files.readAllBytes(LOG), "request", replay.toString()))
                .ok();

        assertThat(answer.get("comparison").findValuesAsString("scheme"))
                .containsExactly("rule", "spray-and-wait", "threshold", "everyone");
        assertThat(answer.get("deliveryProbability")).isEqualTo(answer.at("/comparison/0/deliveryProbability"));
        assertThat(answer.get("plannedJoules").asDouble()).isBetween(0.1499, 0.15);
        assertThat(played.at("/schemes/0/sourceJoules").asDouble()).isCloseTo(0.15, withinPercentage(3));
        assertThat(played.at("/schemes/0/deliveryProbability").asDouble())
                .isBetween(
                        answer.at("/deliveryRange/low").asDouble(),
                        answer.at("/deliveryRange/high").asDouble());
    }

    /** The other future has new nodes, whose ids sort before and after the old ones, and lacks all the old contacts. */
    @ParameterizedTest
    @ValueSource(strings = {"{}", CLASSES})
    void nothingAfterTheSpanChangesTheAnswer(String changes) throws IOException {
        ObjectNode request = request(changes).put("toSeconds", 40_000);
        String otherFuture = rows(row -> Integer.parseInt(row.split(",", -1)[0]) < 40_000) + """
                40000,50000,gate-2,a,gateway,bike
                40001,50000,gate-1,a,gateway,bike
                41000,90000,gate-2,a-walker-with-a-long-id,gateway,walker
                """;

        assertThat(learn(otherFuture, request).ok())
                .isEqualTo(learn(Files.readString(LOG), request).ok());
    }

    @Test
    void paysForLargerPacketsAndLostTransfers() throws IOException {
        String lossy = CLASSES.replace("\"role\"", "\"transferSuccessProbability\": 0.5, \"role\"");
        double whole = learn(CLASSES).ok().get("deliveryProbability").asDouble();

        assertThat(learn(lossy).ok().get("deliveryProbability").asDouble()).isBetween(0.2 * whole, 0.6 * whole);
        assertThat(learn("{\"packetBytes\": 10000}")
                        .ok()
                        .at("/rule/classes/0/copyJoules")
                        .asDouble())
                .isEqualTo(2 * 0.1278);
    }

    @Test
    void aNodeThatAppearsLaterIsServed() throws IOException {
        JsonNode others = learn("{}")
                .ok()
                .at("/rule/classes")
                .valueStream()
                .filter(relays -> relays.path("otherNodes").asBoolean(false))
                .findAny()
                .orElseThrow();

        assertThat(others.get("steps")).isNotEmpty();
    }

    @Test
    void mergesTheLogsOfBothEnds() throws IOException {
        String shared = "100,200,gate-1,gate-2,gateway,gateway\n";
        String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"log\"\r\n\r\n%s\r\n";
        String body = part.formatted("trace", rows(row -> row.contains("gate-1")) + shared)
                + part.formatted("trace", rows(row -> row.contains("gate-2")) + shared)
                + part.formatted("request", request("{}"))
                + "--cut--\r\n";

        JsonNode merged = service.send(service.request("/v1/traces/rule")
                        .header("Content-Type", "multipart/form-data; boundary=cut")
                        .POST(HttpRequest.BodyPublishers.ofString(body)))
                .ok();

        JsonNode single = learn(rows(row -> !row.contains("gate-3")) + shared, request("{}"))
                .ok();
        assertThat(merged.get("rule")).isEqualTo(single.get("rule"));
        assertThat(merged.get("comparison")).isEqualTo(single.get("comparison"));
    }

    @Test
    void saysWhenEnergyIsLeftOverOrHistoryIsShort() throws IOException {
        assertThat(learn("{\"budgetJoules\": 50, \"toSeconds\": 3000}")
                        .ok()
                        .get("warnings")
                        .toString())
                .contains("Energy is left over", "little history", "Few relays meet the sink");
        assertThat(learn("{}").ok().get("warnings")).isEmpty();
    }

    /** Four relays take turns with the source. Each in turn is the only one that goes on to the sink, for a long while. */
    @Test
    void saysSoWhenSprayAndWaitWins() throws IOException {
        StringBuilder log = new StringBuilder("a,b,start_seconds,end_seconds\n");
        for (int turn = 0; turn < 2000; turn++) {
            log.append("gate-1,r%d,%d,%d\n".formatted(turn % 4, 100 * turn, 100 * turn + 1));
            if (turn % 4 == Math.max(0, (turn - 220) / 445)) {
                log.append("gate-2,r%d,%d,%d\n".formatted(turn % 4, 100 * turn + 50, 100 * turn + 51));
            }
        }

        JsonNode answer =
                learn(log.toString(), request("{\"budgetJoules\": 0.13}")).ok();

        assertThat(answer.at("/warnings/0").asString()).contains("spray-and-wait", "it is returned as the rule");
        assertThat(answer.at("/rule/classes")).hasSize(1);
        assertThat(answer.get("deliveryProbability")).isEqualTo(answer.at("/comparison/1/deliveryProbability"));
    }

    @Test
    void reachesATargetOrSaysWhatCanBeReached() throws IOException {
        String target = "{\"budgetJoules\": null, \"targetDeliveryProbability\": %s}";
        Reply tooHigh = learn(target.formatted(0.99));
        double highest = tooHigh.json().get("highestDeliveryProbability").asDouble();

        assertThat(tooHigh.problem(422)).contains("out of reach");
        assertThat(learn(target.formatted(highest))
                        .ok()
                        .get("deliveryProbability")
                        .asDouble())
                .isGreaterThanOrEqualTo(highest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"sink": "gate-9"}                   | /sink            | has no node
            {"sink": "GATE-1"}                   | /sink            | is the source
            {"technology": null}                 | /technology      | or classes
            {"technology": "blutooth"}           | /technology      | bluetooth
            {"classes": [{"name": "b", "technology": "zigbee", "role": "bike"}]} | /technology      | Keep one
            {"budgetJoules": null}               | /budgetJoules    | Give budgetJoules
            {"deadlineSeconds": 90000}           | /deadlineSeconds | no room
            """)
    void namesTheFieldThatIsWrong(String changes, String pointer, String cause) throws IOException {
        assertThat(learn(changes).faults().get(pointer)).contains(cause);
    }

    @Test
    void refusesALogThatHasNothingToLearnFrom() throws IOException {
        String lonelySink = rows(row -> !row.contains("gate-2")) + "100,200,gate-1,gate-2,gateway,gateway\n";

        assertThat(learn(lonelySink, request("{}")).problem(422)).contains("No relay meets the sink");
        assertThat(learn("{\"deadlineSeconds\": 50000}").problem(422)).contains("too little history");
    }

    @Test
    void everyoneGetsACopyUnderADeadlineShorterThanASlot() throws IOException {
        String log = "a,b,start_seconds,end_seconds\ngate-1,r,0,50\ngate-2,r,0,50\n";

        assertThat(learn(log, request("{\"deadlineSeconds\": 1}"))
                        .ok()
                        .at("/comparison/3/deliveryProbability")
                        .asDouble())
                .isEqualTo(1);
    }

    @Test
    void learnsFromAContactAtTheLastInstant() throws IOException {
        String log = "a,b,start_seconds,end_seconds\ngate-1,r,0,5000\ngate-2,r,5000,5000\n";

        assertThat(learn(log, request("{}")).ok().get("warnings").toString()).contains("has 1 contact with 1 of them");
    }

    @Test
    void theCommandGivesTheSameAnswer() throws IOException {
        String printed =
                Run.of("trace", "rule", LOG.toString(), REQUEST.toString()).ok();

        assertThat(JsonMapper.shared().readTree(printed)).isEqualTo(learn("{}").ok());
        assertThat(Run.of("trace", "rule", LOG.toString(), REQUEST.toString(), "--table")
                        .ok())
                .contains("deliveryRange.low", "plannedJoules", "spray-and-wait");
    }
}
