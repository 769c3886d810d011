package dtn.policy.web.explorer;

import static dtn.policy.web.explorer.Explorer.BUDGET;
import static dtn.policy.web.explorer.Explorer.TARGET;
import static dtn.policy.web.explorer.Explorer.deliveryOf;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.Needs;
import dtn.policy.testing.Programs;
import dtn.policy.testing.http.Examples;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** How a request gets into the page, changes there, and gets out again. */
@Needs({Browser.CHROMIUM, Browser.DRIVER})
class ExplorerEditingTest extends OpenExplorer {
    private static final String NAME = "/network/classes/0/name";
    private static final String NODES = "/network/classes/1/nodes";
    private static final String AWKWARD_NAME = "\"it's $(echo 駅) `x` \\\\ \\nJSON\\n\"";

    @Test
    void faultsAppearAtTheirFieldsAndGoWhenCorrected() {
        page.startTyping(NODES, "2.5");
        page.type(BUDGET, "1,500");
        assertThat(page.fault(NODES)).contains("whole number", "2.5");
        assertThat(page.fault(BUDGET)).as("a comma that may group thousands").contains("1,500");
        assertThat(browser.text("#problem"))
                .contains("Class “phones”, Relays:", "Budget per packet:")
                .doesNotContain("network.", "budgetJoules");
        assertThat(browser.all("[aria-invalid=true]")).containsExactly(page.field(BUDGET), page.field(NODES));
        assertThat(browser.find("#download-answer").isEnabled()).isFalse();

        page.startTyping(NODES, "20");
        page.type(BUDGET, "0,25");
        assertThat(browser.all("[aria-invalid], .fault:not(:empty)")).isEmpty();
        assertThat(page.delivery())
                .isEqualTo(deliveryOf(solve(Examples.edited("policy", NODES, "20", BUDGET, "0.25"))));
    }

    @Test
    void aTargetReplacesTheBudget() {
        page.type(TARGET, "0.99");
        assertThat(page.value(BUDGET)).isEmpty();
        assertThat(page.fault(TARGET)).isEqualTo("At most 97.39% can be reached.");

        page.type(TARGET, "95%");
        assertThat(page.request()).isEqualTo(Examples.read("policy-target"));
        assertThat(page.delivery()).isEqualTo("95.00%");
    }

    @Test
    void classesAreAddedAndRemovedAndTheOthersKeepTheirEdits() {
        page.startTyping(NODES, "7");
        page.click("[aria-label='Remove class 1']");
        page.startTyping(NODES, "8");
        page.click("#add-class");

        assertThat(page.request().at("/network/classes").findValuesAsString("name"))
                .containsExactly("phones", "bikes", "class 3");
        assertThat(page.request().findValuesAsString("nodes")).containsExactly("7", "8", "8");
        assertThat(page.focused()).isEqualTo(page.field("/network/classes/2/name"));
        assertThat(page.delivery()).isEqualTo(deliveryOf(solve(page.request())));
    }

    @Test
    void aPastedRequestKeepsEveryFieldThroughAnEdit() {
        ObjectNode pasted = Examples.edited(
                "policy-rates",
                "/relaying",
                "{\"maxHops\": 2}",
                "/model",
                "\"EXACT\"",
                "/resolution",
                "\"2\"",
                "/network/classes/0/colour",
                "\"red\"");
        page.paste(pasted);
        assertThat(page.fault("/network/classes/0/colour")).contains("Unknown field");
        assertThat(page.value("/network/classes/0/technology")).isEqualTo("lora");

        page.type(BUDGET, "1.25");
        assertThat(page.request()).isEqualTo(pasted.put("budgetJoules", 1.25));

        page.click("[aria-label='Remove network.classes.0.colour']");
        ((ObjectNode) pasted.at("/network/classes/0")).remove("colour");
        assertThat(page.request()).isEqualTo(pasted);
        assertThat(browser.text("#extras")).contains("relaying {\"maxHops\":2}", "resolution");
        assertThat(page.value("/network/technologies/0/name")).isEqualTo("lora");
        page.awaitCharts();
        assertThat(page.delivery()).isEqualTo(deliveryOf(solve(pasted)));
        assertThat(browser.all(".notice:not([hidden]), #algorithms .reason")).isEmpty();
    }

    @Test
    void pastedTextIsJudgedAsItIsAndNeverOverwritten() {
        page.paste("{\n  \"budgetJoules\": 1,,\n}");
        assertThat(browser.text("#json-fault")).contains("line 2");
        assertThat(page.field(BUDGET).isEnabled()).isFalse();

        page.paste(Examples.read("policy").toString().replaceFirst("\\{", "{\"budgetJoules\": 1,"));
        assertThat(browser.text("#problem")).containsAnyOf("budgetJoules", "Budget per packet");
        assertThat(page.field(BUDGET).isEnabled()).isTrue();

        page.paste("{\"network\": {\"area\": 5, \"classes\": [null]}, \"budgetJoules\": 1e999}");
        assertThat(page.fault(BUDGET)).isNotEmpty();
        assertThat(browser.text("#extras")).contains("network.area 5");
    }

    @Test
    void aLinkRestoresTheFormAndADamagedOneSaysSo() {
        JsonNode request = Examples.edited("policy-target", NAME, AWKWARD_NAME, "/tolerance", "0.001");
        page.paste(request);
        String link = page.copy("#copy-link");

        page.open(URI.create(link));
        assertThat(page.request()).isEqualTo(request);
        assertThat(page.value(TARGET)).isEqualTo("95%");

        page.open(URI.create(link.substring(0, link.length() - 20)));
        assertThat(browser.text("#link-notice")).contains("damaged");
    }

    @Test
    @Needs({"sh", "curl"})
    void theCurlCommandAndTheDownloadsHoldTheSameRequestAndAnswer(@TempDir Path scratch) throws Exception {
        JsonNode request = Examples.edited("policy", NAME, AWKWARD_NAME);
        String id = solve(request).get("id").asString();
        page.paste(request);

        assertThat(Programs.shell(page.copy("#copy-curl"), scratch).output()).contains(id);

        assertThat(page.download("#download-request", scratch.resolve("request.json")))
                .isEqualTo(request);
        assertThat(page.download("#download-answer", scratch.resolve("answer.json"))
                        .get("id")
                        .asString())
                .isEqualTo(id);
    }

    @Test
    void withoutAClipboardTheTextIsOfferedInADialog() {
        browser.script("Object.defineProperty(navigator, 'clipboard', {value: undefined})");
        page.click("#copy-curl");
        assertThat(browser.find("dialog[open] textarea").getDomProperty("value"))
                .startsWith("curl -s ");

        page.click("dialog button");
        assertThat(browser.all("dialog[open]")).isEmpty();
    }

    private static JsonNode solve(JsonNode request) {
        return service.post("/v1/policies", request).ok();
    }
}
