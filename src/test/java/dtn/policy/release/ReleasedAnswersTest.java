package dtn.policy.release;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The examples of the last release get the answers that it gave, to the last digit and with no new field. */
class ReleasedAnswersTest {
    private static final Path RECORDED = Path.of("src/test/resources/released");

    @RegisterExtension
    static final TestService service = TestService.shared();

    static List<Path> exchanges() throws IOException {
        try (Stream<Path> files = Files.list(RECORDED)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("exchanges")
    void theAnswerIsUnchanged(Path file) throws IOException {
        JsonNode exchange = JsonMapper.shared().readTree(file);
        String path = exchange.get("path").asString();
        JsonNode request = exchange.get("request");

        Reply reply = path.startsWith("/v1/traces")
                ? service.postParts(
                        path, Map.of("trace", Files.readAllBytes(RECORDED.resolve("contacts.csv")), "request", request))
                : service.post(path, request);

        assertThat(comparable(reply.ok()).toPrettyString())
                .isEqualTo(comparable(exchange.get("answer")).toPrettyString());
    }

    /** Warnings are prose, and a hash changes with the solver's version. Both must still be there. */
    private static JsonNode comparable(JsonNode answer) {
        for (JsonNode parent : answer.findParents("warnings")) {
            ((ArrayNode) parent.get("warnings")).removeAll();
        }
        for (JsonNode parent : answer.findParents("id")) {
            ((ObjectNode) parent).put("id", parent.get("id").asString().replaceAll("^[0-9a-f]{64}$", "a hash"));
        }
        return answer;
    }
}
