package dtn.policy.web.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.Needs;
import dtn.policy.testing.http.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Needs({Browser.CHROMIUM, Browser.DRIVER})
class SwaggerUiTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    @RegisterExtension
    static final Browser browser = new Browser();

    @Test
    void theExplorerLeadsToSwaggerUiWhereTryItOutWorks() {
        new Explorer(browser, service).open();
        browser.find("header a").click();

        assertThat(tryOut("solvePolicy")).contains("\"deliveryProbability\": 0.9555");
        assertThat(tryOut("evaluatePolicy")).contains("deliveryCurve");
        assertThat(tryOut("listTechnologies")).contains("zigbee");
    }

    /** Sends an operation's first example, asserts a 200, and gives the body on show. */
    private static String tryOut(String operationId) {
        String operation = ".opblock[id$='-" + operationId + "'] ";
        browser.find(operation + ".opblock-summary-control").click();
        browser.find(operation + ".execute").click();
        String reply = operation + ".live-responses-table tbody ";
        assertThat(browser.text(reply + ".response-col_status")).isEqualTo("200");
        String body = browser.text(reply + ".highlight-code");
        browser.find(operation + ".opblock-summary-control").click();
        return body;
    }
}
