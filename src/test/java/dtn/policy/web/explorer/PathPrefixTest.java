package dtn.policy.web.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.Needs;
import dtn.policy.testing.http.Client;
import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.PrefixProxy;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The API, the explorer and Swagger UI under both kinds of path prefix. */
@Needs({Browser.CHROMIUM, Browser.DRIVER})
class PathPrefixTest {
    @RegisterExtension
    static final Browser browser = Browser.SHARED;

    @Test
    void underAContextPath() {
        try (TestService service = TestService.with("server.servlet.context-path=/dtn")) {
            assertAllWorks(service, "/dtn");
        }
    }

    @Test
    void behindProxiesThatStripTheirPrefixes() throws IOException {
        for (String prefix : List.of("/tools/dtn", "/other")) {
            try (var proxy = new PrefixProxy(TestService.shared(), prefix)) {
                assertAllWorks(proxy, prefix);
            }
        }
        assertThat(TestService.shared()
                        .get("/v3/api-docs")
                        .ok()
                        .at("/servers/0/url")
                        .asString())
                .isEqualTo("/");
    }

    private static void assertAllWorks(Client service, String prefix) {
        Reply solved = service.post(prefix + "/v1/policies", Examples.read("policy"));
        assertThat(solved.header("Content-Location")).startsWith(prefix + "/v1/policies/");
        assertThat(service.get(solved.header("Content-Location")).ok()).isEqualTo(solved.ok());
        assertThat(service.get(prefix + "/v1/nothing").problem(404)).contains(prefix + "/swagger-ui.html");

        var page = new Explorer(browser, service);
        page.open(service.uri(prefix + "/"));
        assertThat(page.delivery()).endsWith("%");
        assertThat(page.copy("#copy-link"))
                .startsWith(service.uri(prefix + "/#").toString());
        assertThat(page.copy("#copy-curl"))
                .contains(service.uri(prefix + "/v1/").toString());

        browser.find("a[href='swagger-ui.html']").click();
        String operation = ".opblock[id$='-solvePolicy'] ";
        browser.find(operation + ".opblock-summary-control").click();
        browser.find(operation + ".execute").click();
        assertThat(browser.text(operation + ".live-responses-table tbody .response-col_status"))
                .isEqualTo("200");
        assertThat(browser.text(operation + ".request-url"))
                .endsWith(service.uri(prefix + "/v1/policies").toString());
    }
}
