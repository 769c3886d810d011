package dtn.policy.web.policy;

import static dtn.policy.testing.http.Examples.edited;
import static dtn.policy.testing.http.Requests.batch;
import static dtn.policy.testing.http.Requests.policy;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class BatchTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static Reply post(List<?> requests) {
        return service.post("/v1/policies/batch", batch(requests));
    }

    @Test
    void aBadItemDoesNotFailTheRest() {
        JsonNode results = post(List.of(
                        edited("policy", "/network/classes/1/nodes", "2.5"),
                        edited("policy"),
                        edited("policy", "/algorithm", "\"grid\"", "/resolution", "100000"),
                        "null",
                        "{\"budgetJoules\":NaN,\"model\":\"exact\",\"model\":\"paper\"}"))
                .ok()
                .get("results");

        assertThat(results.at("/0/problem/errors/0/pointer").asString())
                .isEqualTo("/requests/0/network/classes/1/nodes");
        assertThat(results.at("/1/policy"))
                .isEqualTo(service.post("/v1/policies", edited("policy")).ok());
        assertThat(results.at("/2/problem/status").asInt()).isEqualTo(422);
        assertThat(results.at("/3/problem/errors/0/pointer").asString()).isEqualTo("/requests/3");
        assertThat(results.at("/4/problem").findValuesAsString("pointer"))
                .containsExactly("/requests/4/budgetJoules", "/requests/4/model", "/requests/4/network");
    }

    @Test
    void itemsShareTheCache() {
        Reply batch = post(List.of(policy(2, 0.321)));
        Reply single = service.post("/v1/policies", policy(2, 0.321));

        assertThat(single.header("X-Cache")).isEqualTo("hit");
        assertThat(batch.text()).isEqualTo("{\"results\":[{\"policy\":" + single.text() + "}]}");
    }

    @Test
    void theLongestSweepComesBackInOrder() {
        List<Double> budgets = IntStream.range(0, 1000).mapToObj(i -> i / 1e4).toList();
        JsonNode results =
                post(budgets.stream().map(joules -> policy(2, joules)).toList()).ok();

        assertThat(results.findValues("budgetJoules").stream().map(JsonNode::asDouble))
                .isEqualTo(budgets);
    }

    @Test
    void anEmptyBatchHasNoResults() {
        assertThat(post(List.of()).ok().get("results")).isEmpty();
    }

    @Test
    void faultsOfTheBatchItselfFailItAll() {
        assertThat(service.post("/v1/policies/batch", "{\"request\":[]}").faults())
                .containsOnlyKeys("/request", "/requests");
        assertThat(post(List.of("{\"network\":")).problem(400)).contains("Broken JSON");
    }
}
