package dtn.policy.web.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.Needs;
import dtn.policy.testing.http.TestService;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Links that "Copy link" gave in the release open with the same request, and show the same delivery. */
@Needs({Browser.CHROMIUM, Browser.DRIVER})
class SavedLinksTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    @RegisterExtension
    static final Browser browser = Browser.SHARED;

    private final Explorer page = new Explorer(browser, service);

    static Stream<JsonNode> links() {
        return JsonMapper.shared()
                .readTree(Path.of("src/test/resources/released/explorer/links.json"))
                .valueStream();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("links")
    void opensWhole(JsonNode saved) {
        page.open(service.uri(saved.get("link").asString()));

        assertThat(page.request()).isEqualTo(saved.get("request"));
        assertThat(page.delivery()).isEqualTo(saved.get("delivery").asString());
    }

    /** The page falls back to its example, so a saved link must not be one that the example would pass for. */
    @Test
    void aLinkThatThePageCannotReadWouldBeNoticed() {
        page.open(service.uri(
                links().findFirst().orElseThrow().get("link").asString().replace("#request=", "#lost=")));

        assertThat(links().map(saved -> saved.get("request"))).doesNotContain(page.request());
    }
}
