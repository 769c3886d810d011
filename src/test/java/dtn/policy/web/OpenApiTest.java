package dtn.policy.web;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private static final Path COMMITTED = Path.of("openapi/openapi.yaml");

    @RegisterExtension
    static final TestService service = TestService.shared();

    @BeforeAll
    static void regenerateIfAsked() throws IOException {
        if (Boolean.getBoolean("openapi.write")) {
            Files.writeString(COMMITTED, service.get("/v3/api-docs.yaml").text());
        }
    }

    @Test
    void theCommittedFileIsWhatTheServiceServes() {
        assertThat(COMMITTED)
                .usingCharset(StandardCharsets.UTF_8)
                .as("%s is stale. Run: ./mvnw -Dquick test -Dtest=OpenApiTest -Dopenapi.write", COMMITTED)
                .hasContent(service.get("/v3/api-docs.yaml").text());
    }

    @Test
    void everyNamedExampleWorks() {
        List<String> posted = new ArrayList<>();
        service.get("/v3/api-docs").ok().get("paths").forEachEntry((path, route) -> {
            JsonNode body = route.at("/post/requestBody/content/application~1json");
            if (!body.isMissingNode()) {
                assertThat(body.path("examples")).as("examples of %s", path).isNotEmpty();
                body.get("examples").forEachEntry((name, example) -> {
                    assertThat(service.post(path, example.get("value")).ok().findValues("problem"))
                            .as(name)
                            .isEmpty();
                    posted.add(name);
                });
            }
        });
        assertThat(posted).contains("policy", "batch", "evaluation");
    }

    @Test
    void rangesAndRequiredFieldsComeFromTheRecords() {
        JsonNode network = service.get("/v3/api-docs").ok().at("/components/schemas/NetworkSpec");

        assertThat(network.get("required").valueStream().map(JsonNode::asString))
                .containsExactlyInAnyOrder("deadlineSeconds", "classes");
        assertThat(network.at("/properties/deadlineSeconds/maximum").asDouble()).isEqualTo(1e12);
        assertThat(network.at("/properties/slotSeconds/description").asString()).contains("Default 10");
    }

    @Test
    void swaggerUiIsServed() {
        String page = service.get("/swagger-ui.html").header("Location");

        assertThat(service.get(page).text()).contains("swagger-ui");
    }
}
