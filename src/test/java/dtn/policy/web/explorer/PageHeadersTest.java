package dtn.policy.web.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageHeadersTest {
    private static final String POLICY = "Content-Security-Policy";

    @RegisterExtension
    static final TestService service = TestService.shared();

    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html", "/explorer/main.js", "/explorer/icon.svg"})
    void thePageHasAStrictPolicy(String path) {
        Reply reply = service.get(path);
        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.header(POLICY))
                .contains("default-src 'none'", "script-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "*");
        assertThat(reply.header(POLICY).split("; "))
                .as("the directives that name a scheme or a host")
                .filteredOn(directive -> directive.contains(":"))
                .containsExactly("img-src 'self' blob:");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/swagger-ui/index.html", "/v1/technologies"})
    void theRestIsLeftAlone(String path) {
        Reply reply = service.get(path);
        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.header(POLICY)).isNull();
    }
}
