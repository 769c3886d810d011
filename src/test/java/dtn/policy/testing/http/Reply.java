package dtn.policy.testing.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A response, with the assertions that most tests start from. */
public record Reply(HttpResponse<byte[]> response) {
    public int status() {
        return response.statusCode();
    }

    /** Null if the response has no such header. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public String text() {
        return new String(response.body(), UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(response.body());
    }

    /** Asserts a 200, and gives its JSON. */
    public JsonNode ok() {
        assertThat(status()).as("status of %s", this).isEqualTo(200);
        return json();
    }

    /** Asserts a problem with that status, and gives its detail. */
    public String problem(int status) {
        assertThat(status()).as("status of %s", this).isEqualTo(status);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(json().get("status").asInt()).isEqualTo(status);
        assertThat(text()).doesNotContainPattern("Exception|\\b(java|jakarta|tools|org|dtn\\.policy)\\.[a-z]|`");
        return json().get("detail").asString();
    }

    /** Asserts a 400, and gives the details of its faults by pointer. */
    public Map<String, String> faults() {
        problem(400);
        return json().get("errors")
                .valueStream()
                .collect(Collectors.toMap(
                        fault -> fault.get("pointer").asString(),
                        fault -> fault.get("detail").asString(),
                        (first, second) -> first + " " + second));
    }

    @Override
    public String toString() {
        String text = text();
        return status() + " " + text.substring(0, Math.min(text.length(), 2000));
    }
}
