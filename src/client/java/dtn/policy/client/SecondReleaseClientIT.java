package dtn.policy.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dtn.policy.testing.http.ForkedService;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import second.client.ApiClient;
import second.client.JSON;
import second.client.api.PoliciesApi;
import second.client.api.RulesApi;
import second.client.api.SimulationsApi;
import second.client.api.TracesApi;
import second.client.model.LearningRequest;
import second.client.model.LearningResponse;
import second.client.model.PlanRequest;
import second.client.model.PlanResponse;
import second.client.model.PolicyRequest;
import second.client.model.ReplayRequest;
import second.client.model.RuleRequest;
import second.client.model.RuleResponse;
import second.client.model.SimulationRequest;

/**
 * A client generated from {@code openapi/released-2fbec5a.yaml} with the default library calls what that release added
 * to the routes of {@link ReleasedClientIT}.
 */
class SecondReleaseClientIT {
    private static final Path RECORDED = Path.of("src/test/resources/released");
    private static final File LOG = RECORDED.resolve("contacts.csv").toFile();

    private static ForkedService service;
    private static ApiClient client;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        service = new ForkedService(
                folder.resolve("service.log"),
                new ProcessBuilder(java, "-jar", "target/dtn-policy.jar", "--server.port=0"));
        client = new ApiClient()
                .setBasePath("http://127.0.0.1:" + service.port())
                .setReadTimeout(90_000);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void findsFetchesAndSimulatesARule() throws Exception {
        var rules = new RulesApi(client);
        RuleResponse found =
                rules.solveRule(request("searches/rule", RuleRequest.class).timeLimitSeconds(60.0));
        SimulationRequest simulation =
                request("answers/simulation-rule", SimulationRequest.class).rule(found.getRule());

        assertThat(rules.getRule(found.getId())).isEqualTo(found);
        assertThat(new SimulationsApi(client).simulate(simulation).getSchemes()).hasSize(2);
    }

    @Test
    void makesAndFetchesAPlan() throws Exception {
        var plans = new RulesApi(client);
        PlanResponse plan =
                plans.solvePlan(request("searches/plan", PlanRequest.class).timeLimitSeconds(60.0));

        assertThat(plan.getFlows()).hasSize(3);
        assertThat(plans.getPlan(plan.getId())).isEqualTo(plan);
    }

    @Test
    void learnsARuleAndReplaysIt() throws Exception {
        var traces = new TracesApi(client);
        LearningResponse learned = traces.learnRule(LOG, request("searches/trace-rule", LearningRequest.class));
        ReplayRequest replay =
                request("answers/trace-replay-stored-rule", ReplayRequest.class).rule(learned.getRule());

        assertThat(traces.replayTrace(LOG, replay).getSchemes().get(0).getDeliveryProbability())
                .isPositive();
    }

    @Test
    void getsAPolicyAsARule() throws Exception {
        PolicyRequest request = request("answers/policy-with-rule", PolicyRequest.class);

        assertThat(new PoliciesApi(client).solvePolicy(request).getRule().getClasses())
                .hasSize(3);
    }

    private static <T> T request(String name, Class<T> type) throws IOException {
        JsonObject exchange = JsonParser.parseString(Files.readString(RECORDED.resolve("2fbec5a/" + name + ".json")))
                .getAsJsonObject();
        return JSON.getGson().fromJson(exchange.get("request"), type);
    }
}
