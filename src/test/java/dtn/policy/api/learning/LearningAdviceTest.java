package dtn.policy.api.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Logs on which a plain two-hop rule does poorly. The answer names the true cause, and a step that helps. */
class LearningAdviceTest {
    private static final Path INPUTS = Path.of("src/test/resources/learning");
    private static final String TARGET = "{\"budgetJoules\": null, \"targetDeliveryProbability\": 0.9}";
    private static final String NOT_DIRECT = "{\"countDirectContacts\": false}";

    @TempDir
    Path folder;

    private static Run learn(String name, String changes) {
        return learn(name, INPUTS.resolve(name + ".csv"), changes);
    }

    /** The named request, with these fields set or, if null, removed. */
    private static Run learn(String name, Path log, String changes) {
        ObjectNode request = (ObjectNode) JsonMapper.shared().readTree(INPUTS.resolve(name + ".request.json"));
        request.setAll((ObjectNode) JsonMapper.shared().readTree(changes)).removeNulls();
        return Run.piping(request, "trace", "rule", log.toString(), "-");
    }

    private static JsonNode answer(Run run) {
        return JsonMapper.shared().readTree(run.ok());
    }

    private static String warnings(Run run) {
        return answer(run).get("warnings").toString();
    }

    private Path directLogWith(String rows) throws IOException {
        return Files.writeString(folder.resolve("log.csv"), Files.readString(INPUTS.resolve("direct.csv")) + rows);
    }

    @Test
    void aBudgetThatPaysForEveryoneIsUsed() {
        JsonNode answer = answer(learn("unspent", "{}"));

        assertThat(answer.get("deliveryProbability").asDouble())
                .isCloseTo(answer.at("/comparison/3/deliveryProbability").asDouble(), within(0.015));
        assertThat(answer.get("warnings").toString()).contains("pays for a copy to every relay");
    }

    @Test
    void aTargetThatOnlyEveryoneReachesIsReached() {
        double most = answer(learn("unspent", "{}"))
                        .at("/comparison/3/deliveryProbability")
                        .asDouble()
                - 1e-9;

        assertThat(answer(learn("unspent", TARGET.replace("0.9", "" + most)))
                        .get("deliveryProbability")
                        .asDouble())
                .isGreaterThanOrEqualTo(most);
    }

    @Test
    void aLogInWhichOnlyDirectContactsDeliverIsAccepted() throws IOException {
        Path twoNodes = Files.write(
                folder.resolve("two.csv"),
                Files.readAllLines(INPUTS.resolve("direct.csv")).stream()
                        .filter(row -> !row.contains("walker"))
                        .toList());

        for (Run run : new Run[] {learn("direct", "{}"), learn("direct", TARGET), learn("direct", twoNodes, "{}")}) {
            assertThat(answer(run).get("deliveryProbability").asDouble()).isCloseTo(1, within(1e-9));
            assertThat(answer(run).get("plannedJoules").asDouble()).isZero();
            assertThat(warnings(run))
                    .contains("waiting for the sink delivers 100%")
                    .doesNotContain("log");
        }
    }

    @Test
    void directContactsThatWereLeftOutAreNamed() throws IOException {
        Path withARelay = directLogWith("walker,cabin,15100,15130\n");

        assertThat(learn("direct", NOT_DIRECT).failure(3)).contains("Source and sink do meet", "countDirectContacts");
        assertThat(warnings(learn("direct", withARelay, NOT_DIRECT)))
                .contains("waiting for the sink delivers 100%", "countDirectContacts");
        assertThat(learn("direct", withARelay, TARGET.replace("{", "{\"countDirectContacts\": false, "))
                        .failure(3))
                .contains("out of reach", "countDirectContacts");
        assertThat(warnings(learn("direct", withARelay, "{}"))).doesNotContain("countDirectContacts");
    }

    @Test
    void aFleetIsAdvisedWhereOnlyMoreHopsDeliver() {
        String[] wrongAdvice = {"later deadline", "longer log", "another trace"};

        assertThat(warnings(learn("more-hops", "{}")))
                .contains("Only more hops can deliver", "about 100%", "/v1/traces/fleet", "trace fleet")
                .doesNotContain(wrongAdvice);
        assertThat(learn("more-hops", TARGET).failure(3))
                .contains("/v1/traces/fleet")
                .doesNotContain(wrongAdvice);
    }

    @Test
    void aLaterDeadlineIsAdvisedWhereNoHopsDeliver() {
        assertThat(warnings(learn("more-hops", "{\"deadlineSeconds\": 600}")))
                .contains("neither did more hops", "later deadline")
                .doesNotContain("fleet");
    }
}
