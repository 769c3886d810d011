package dtn.policy.client;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dtn.policy.testing.http.ForkedService;
import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.PoliciesApi;
import org.openapitools.client.api.SimulationsApi;
import org.openapitools.client.api.TracesApi;
import org.openapitools.client.model.Area;
import org.openapitools.client.model.BatchRequest;
import org.openapitools.client.model.ClassSpec;
import org.openapitools.client.model.EvaluationRequest;
import org.openapitools.client.model.Fault;
import org.openapitools.client.model.FitRequest;
import org.openapitools.client.model.NetworkSpec;
import org.openapitools.client.model.OptimalityStatus;
import org.openapitools.client.model.PolicyRequest;
import org.openapitools.client.model.PolicyResponse;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.ReplayRequest;
import org.openapitools.client.model.Scheme;
import org.openapitools.client.model.SimulationRequest;
import org.openapitools.client.model.TechnologySpec;

/**
 * A client that openapi-generator made from {@code openapi/openapi.yaml} calls the packaged service, which runs as in
 * production: with a key and JSON logs. The client fails on any field that the file does not declare.
 */
class GeneratedClientIT {
    private static final String KEY = "generated-client-key";
    private static final ObjectMapper JSON =
            ApiClient.createDefaultObjectMapper().enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private static ForkedService service;
    private static PoliciesApi policies;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path jar = Files.copy(Path.of("target", "dtn-policy.jar"), folder.resolve("service.jar"));
        var command = new ProcessBuilder(java.toString(), "-Xmx256m", "-jar", jar.toString(), "--server.port=0");
        command.environment().put("DTN_API_KEYS", "another-key," + KEY);
        command.environment().put("LOGGING_STRUCTURED_FORMAT_CONSOLE", "ecs");
        command.environment().put("LOGGING_LEVEL_DTN_REQUESTS", "debug");
        service = new ForkedService(folder.resolve("service.log"), command.directory(folder.toFile()));
        policies = new PoliciesApi(client(KEY));
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void solvesFetchesEvaluatesAndSimulatesOnePolicy() throws Exception {
        PolicyResponse policy = policies.solvePolicy(request(0.3));

        assertThat(policy.getOptimality().getStatus()).isEqualTo(OptimalityStatus.OPTIMAL);
        assertThat(policy.getEnergy().getTotalJoules()).isBetween(0.29, 0.3);
        assertThat(policies.getPolicy(policy.getId())).isEqualTo(policy);

        var evaluation = new EvaluationRequest().network(network()).thresholds(policy.getThresholds());
        assertThat(policies.evaluatePolicy(evaluation).getDeliveryProbability())
                .isCloseTo(policy.getDeliveryProbability(), within(1e-12));

        var simulation = new SimulationRequest()
                .network(network())
                .thresholds(policy.getThresholds())
                .schemes(List.of(Scheme.THRESHOLD));
        var simulated = new SimulationsApi(client(KEY))
                .simulate(simulation)
                .getSchemes()
                .get(0);
        assertThat(simulated.getDeliveryProbability())
                .isCloseTo(policy.getDeliveryProbability(), within(5 * simulated.getStandardError()));
    }

    @Test
    void readsPoliciesAndProblemsFromOneBatch() throws Exception {
        var results = policies.solveBatch(new BatchRequest().requests(List.of(request(0.1), request(-1))))
                .getResults();

        assertThat(results.get(0).getPolicy().getEnergy().getBudgetJoules()).isEqualTo(0.1);
        assertThat(results.get(1).getProblem().getErrors())
                .extracting(Fault::getPointer)
                .singleElement()
                .asString()
                .endsWith("/budgetJoules");
    }

    @Test
    void sendsEveryExamplePolicyThroughItsOwnTypes() throws Exception {
        File[] examples = new File("examples").listFiles((folder, name) -> name.matches("policy.*\\.json"));

        assertThat(examples).isNotEmpty();
        for (File example : examples) {
            PolicyResponse policy = policies.solvePolicy(JSON.readValue(example, PolicyRequest.class));
            assertThat(policy.getDeliveryProbability()).as(example.getName()).isPositive();
        }
    }

    @Test
    void goesFromALogToAPolicyAndReplaysIt() throws Exception {
        var traces = new TracesApi(client(KEY));
        var log = new File("examples/traces/contacts.csv");
        var fitting = JSON.readValue(new File("examples/traces/fit.json"), FitAsJson.class);
        var replaying = JSON.readValue(new File("examples/traces/replay.json"), ReplayAsJson.class);

        assertThat(traces.summarizeTrace(log, null, List.of(log)).getContacts()).isPositive();
        NetworkSpec fitted = traces.fitTrace(log, fitting, List.of()).getNetwork();
        PolicyResponse policy =
                policies.solvePolicy(new PolicyRequest().network(fitted).budgetJoules(0.2));
        var replayed = traces.replayTrace(log, replaying.thresholds(policy.getThresholds()), List.of());

        assertThat(replayed.getSchemes().get(0).getDeliveryProbability())
                .isCloseTo(policy.getDeliveryProbability(), within(0.05));
    }

    @Test
    void needsTheKey() throws Exception {
        var stranger = new PoliciesApi(client("unknown-key"));

        ApiException refusal = catchThrowableOfType(ApiException.class, stranger::listTechnologies);

        assertThat(JSON.readValue(refusal.getResponseBody(), Problem.class).getStatus())
                .isEqualTo(401);
        assertThat(policies.listTechnologies())
                .extracting(TechnologySpec::getName)
                .contains("zigbee");
    }

    @Test
    void logsJsonWithTheRequestIdAndNeverTheKey() throws Exception {
        try (var socket = new Socket("127.0.0.1", service.port())) {
            // A key from a file with Windows line ends. Tomcat's own message about it quotes the line.
            String request = "GET /v1/technologies HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer " + KEY + "\r\r\n\r\n";
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(request.getBytes(US_ASCII));
            assertThat(new String(socket.getInputStream().readAllBytes(), US_ASCII))
                    .startsWith("HTTP/1.1 400");
        }
        String id = policies.listTechnologiesWithHttpInfo()
                .getHeaders()
                .get("X-Request-Id")
                .get(0);
        await().until(() -> service.log().contains(id) && service.log().endsWith("\n"));

        String log = service.log();
        List<JsonNode> lines = new ArrayList<>();
        // The JVM may write a notice of its own before the service's first line.
        for (String line : log.substring(log.indexOf('{')).split("\n", 0)) {
            lines.add(JSON.readTree(line));
        }
        assertThat(lines)
                .filteredOn(line -> line.path("requestId").asText().equals(id))
                .singleElement()
                .matches(line -> line.get("message").asText().startsWith("GET /v1/technologies 200"));
        assertThat(log).doesNotContain(KEY);
    }

    private static ApiClient client(String key) {
        var client = new ApiClient();
        client.updateBaseUri("http://127.0.0.1:" + service.port());
        return client.setObjectMapper(JSON)
                .setRequestInterceptor(request -> request.header("Authorization", "Bearer " + key));
    }

    private static PolicyRequest request(double budgetJoules) {
        return new PolicyRequest().network(network()).budgetJoules(budgetJoules);
    }

    private static NetworkSpec network() {
        return new NetworkSpec()
                .deadlineSeconds(900.0)
                .area(new Area().radiusMeters(700.0))
                .addClassesItem(relays("phones", "bluetooth"))
                .addClassesItem(relays("bikes", "wifi-direct"));
    }

    private static ClassSpec relays(String name, String technology) {
        return new ClassSpec().name(name).nodes(10).technology(technology).speedMetersPerSecond(6.0);
    }

    /** The generator's native library sends a part that is an object as its toString(), which is not JSON. */
    static final class FitAsJson extends FitRequest {
        @Override
        public String toString() {
            return JSON.valueToTree(this).toString();
        }
    }

    static final class ReplayAsJson extends ReplayRequest {
        @Override
        public String toString() {
            return JSON.valueToTree(this).toString();
        }
    }
}
