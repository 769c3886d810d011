package dtn.policy.web.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.Needs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

@Needs({Browser.CHROMIUM, Browser.DRIVER})
class SwaggerUiTest extends OpenExplorer {
    @Test
    void theExplorerLeadsToSwaggerUiWhereTryItOutWorks() {
        browser.find("header a").click();

        assertThat(browser.text(".opblock-tag")).startsWith("Policies");
        assertThat(tryOut("solvePolicy")).contains("\"deliveryProbability\": 0.9555");
        assertThat(tryOut("evaluatePolicy")).contains("deliveryCurve");
        assertThat(tryOut("listTechnologies")).contains("zigbee");
        assertThat(tryOut("solveBatch")).contains("\"policy\"").doesNotContain("\"problem\"");
        assertThat(tryOut("simulate")).contains("meanDelaySeconds");
    }

    @Test
    void theTraceRoutesNeedOnlyTheExampleLog() {
        browser.find("header a").click();

        assertThat(tryOut("summarizeTrace")).contains("walker");
        assertThat(tryOut("fitTrace")).contains("sinkContactRatePerSecond");
        assertThat(tryOut("replayTrace")).contains("meanDelaySeconds");
        assertThat(tryOut("replayFleet")).contains("meanCopies");
    }

    /** Sends an operation's first example, asserts a 200, and gives the body on show. */
    private static String tryOut(String operationId) {
        String operation = ".opblock[id$='-" + operationId + "'] ";
        browser.find(operation + ".opblock-summary-control").click();
        WebElement execute = browser.find(operation + ".execute");
        browser.all(operation + "input[type=file]")
                .forEach(input -> input.sendKeys(
                        Path.of("examples/traces/contacts.csv").toAbsolutePath().toString()));
        execute.click();
        String reply = operation + ".live-responses-table tbody ";
        assertThat(browser.text(reply + ".response-col_status")).isEqualTo("200");
        String body = browser.text(reply + ".highlight-code");
        browser.find(operation + ".opblock-summary-control").click();
        return body;
    }
}
