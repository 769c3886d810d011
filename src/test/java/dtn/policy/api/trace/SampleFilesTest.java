package dtn.policy.api.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.json.JsonOutput;
import dtn.policy.trace.read.bytes.TraceSource;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The made-up files in traces/layouts give what expected.json says. */
class SampleFilesTest {

    static Stream<Arguments> files() {
        return JsonOutput.MAPPER.readTree(LogAnswers.LAYOUTS.resolve("expected.json")).properties().stream()
                .map(file -> Arguments.of(file.getKey(), file.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void givesTheExpectedSummary(String name, JsonNode expected) throws IOException {
        String request = expected.has("reading") ? "{\"reading\": " + expected.get("reading") + "}" : "{}";
        List<TraceSource> logs = LogAnswers.sample(name);
        Supplier<SummaryResponse> read = () -> LogAnswers.answer(SummaryRequest.class, request, logs);

        if (expected.has("refusal")) {
            assertThatExceptionOfType(InvalidInputException.class)
                    .isThrownBy(read::get)
                    .withMessageContaining(expected.get("refusal").asString());
            return;
        }
        JsonNode summary = JsonOutput.MAPPER.valueToTree(read.get());
        for (String field : Stream.of("nodes", "contacts", "startSeconds", "endSeconds")
                .filter(expected::has)
                .toList()) {
            assertThat(summary.get(field).asDouble())
                    .as(field)
                    .isCloseTo(expected.get(field).asDouble(), within(0.05));
        }
        if (expected.has("warning")) {
            assertThat(summary.get("warnings").toString())
                    .contains(expected.get("warning").asString());
        }
    }
}
