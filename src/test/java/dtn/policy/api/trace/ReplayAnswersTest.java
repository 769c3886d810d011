package dtn.policy.api.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.simulation.SchemeReport;
import dtn.policy.simulation.Scheme;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

/** What a replay plays by default, and when it says that its packets would not fit. */
class ReplayAnswersTest {
    private static ObjectNode request(String name) {
        return (ObjectNode) JsonOutput.MAPPER.readTree(LogAnswers.LAYOUTS.resolve(name + ".request.json"));
    }

    private static ReplayResponse replay(String name, ObjectNode request) throws IOException {
        return LogAnswers.answer(ReplayRequest.class, request.toString(), LogAnswers.sample(name + ".csv"));
    }

    @Test
    void playsEverySchemeWhoseFieldsAreGivenUnlessThereIsAPolicy() throws IOException {
        ObjectNode request = request("default-schemes");

        assertThat(replay("default-schemes", request).schemes())
                .extracting(SchemeReport::scheme)
                .containsExactly(
                        Scheme.SPRAY_AND_WAIT,
                        Scheme.BINARY_SPRAY_AND_WAIT,
                        Scheme.FIRST_CONTACT,
                        Scheme.DIRECT,
                        Scheme.EPIDEMIC);
        request.putArray("thresholds").add(5);
        assertThat(replay("default-schemes", request).schemes())
                .extracting(SchemeReport::scheme)
                .containsExactly(Scheme.THRESHOLD);
    }

    /** A contact comes every 200 s and carries three packets. */
    @ParameterizedTest
    @CsvSource({"0.5, true", "50, true", "100, false"})
    void warnsWhenThePacketsCouldNotAllFit(double everySeconds, boolean warns) throws IOException {
        ReplayResponse answer = replay("capacity", request("capacity").put("packetEverySeconds", everySeconds));

        assertThat(answer.schemes().get(0).deliveryProbability()).isOne();
        assertThat(answer.warnings().toString().contains("/v1/traces/fleet-replay"))
                .isEqualTo(warns);
    }
}
