package dtn.policy.web.explorer;

import static dtn.policy.web.explorer.Explorer.BUDGET;
import static dtn.policy.web.explorer.Explorer.TARGET;
import static dtn.policy.web.explorer.Explorer.deliveryOf;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.Needs;
import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.TestService;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Which kind of policy the page recommends, and how it draws a rule and the bound. */
@Needs({Browser.CHROMIUM, Browser.DRIVER})
class ExplorerComparisonTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    @RegisterExtension
    static final Browser browser = Browser.SHARED;

    private final Explorer page = new Explorer(browser, service);

    @Test
    void recommendsTheSimplestKindThatIsAboutAsGoodAsTheBest(@TempDir Path scratch) {
        JsonNode request = Examples.edited("policy", BUDGET, "0.25");
        JsonNode best = service.post("/v1/rules", request).ok();
        page.open("request", request);
        assertThat(browser.text(".verdict")).startsWith("Use a rule.");
        assertThat(browser.text("#kind-rule[aria-current=true]")).contains(deliveryOf(best));
        page.assertDownloadsRule("#rule", best, scratch);

        page.type(BUDGET, "130 mJ");
        assertThat(browser.text(".verdict")).as("the price of two copies").startsWith("Use a hard budget.");
        page.click(".verdict button");
        assertThat(browser.text("#timeline")).contains("Copies of limit");

        page.type(TARGET, "80%");
        assertThat(browser.text(".verdict")).contains("of the energy that thresholds need");
        assertThat(browser.text("#kind-thresholds .figure")).endsWith(" J");
    }

    @Test
    void theBoundIsListedOnlyWhereItWasProvenAndNoKindIsAboveIt() {
        page.open();
        page.awaitCharts();
        page.click("#comparison summary");
        List<List<String>> rows = cells();
        List<List<String>> bounded =
                rows.stream().filter(row -> row.get(4).endsWith("%")).toList();
        assertThat(bounded)
                .hasSizeBetween(5, rows.size() - 1)
                .allSatisfy(row ->
                        assertThat(row.subList(1, 4)).allMatch(delivery -> percent(delivery) <= percent(row.get(4))));

        JsonNode best = service.post("/v1/rules", Examples.edited("policy", BUDGET, "0.1"))
                .ok();
        assertThat(bounded).anySatisfy(row -> {
            assertThat(row.get(0)).isEqualTo("0.1 J");
            assertThat(percent(row.get(4)))
                    .isCloseTo(100 * best.get("upperBound").asDouble(), Offset.offset(0.006));
        });
    }

    /**
     * The value starts at 1. A copy to the bus leaves 0.25, which is enough for the bus until 10 minutes, and a copy to a
     * walker leaves 0.5, which is also enough for one more walker.
     */
    @Test
    void drawsWhoStillGetsACopyAfterNoneOneOrSeveral() {
        page.open("log", "{}");
        draw("""
                {"deadlineSeconds": 1800, "classes": [
                  {"name": "bus", "steps": [{"untilSeconds": 600, "minValueJoules": 0.2, "valueFactor": 0.25},
                                            {"untilSeconds": 1800, "minValueJoules": 0.6, "valueFactor": 0.25}]},
                  {"name": "walker", "steps": [{"untilSeconds": 900, "minValueJoules": 0.4, "valueFactor": 0.5}]},
                  {"name": "late", "copyLimit": 1, "steps": [{"untilSeconds": 1200, "minValueJoules": 1},
                                                             {"untilSeconds": 1800, "minValueJoules": 0.9}]}]}
                """);

        assertThat(browser.text(".rule-grid"))
                .isEqualTo("Class No copy yet After 1 After 2 After 3"
                        + " bus any age until 10 min maybe never"
                        + " walker until 15 min maybe never never"
                        + " late at most 1 copy from 20 min never never never");

        draw("""
                {"deadlineSeconds": 1800, "classes": [
                  {"name": "bus", "steps": [{"untilSeconds": 60, "minValueJoules": 0.3, "valueFactor": 0.1},
                                            {"untilSeconds": 1800, "minValueJoules": 0.3, "valueFactor": 0.5}]}]}
                """);
        assertThat(browser.text(".rule-grid tbody"))
                .as("a second copy only after a late first")
                .isEqualTo("bus any age maybe never");
    }

    @Test
    void saysThatTheGatewayIsAssumedToMove() {
        page.open();
        assertThat(browser.text("#verdict .warnings")).contains("assumed to move");

        browser.find(".stand-still").sendKeys(Keys.ENTER);
        page.settle();
        assertThat(page.focused()).isEqualTo(page.field("/network/gatewaySpeedMetersPerSecond"));
        assertThat(page.value("/network/gatewaySpeedMetersPerSecond")).isEqualTo("0 m/s");
        assertThat(page.delivery()).startsWith("76.");
        assertThat(browser.all(".stand-still")).isEmpty();
    }

    @Test
    void aRequestWithRelayingHeadlinesItsOwnAnswer() {
        JsonNode request = Examples.read("policy-relaying");
        String own = deliveryOf(service.post("/v1/policies", request).ok());
        page.open("request", request);

        assertThat(browser.text(".verdict")).startsWith("With relaying, your policy delivers " + own);
        assertThat(browser.text("#verdict [aria-current=true]")).contains(own);
    }

    /** The curve 1 − e^(−x) is known at 0, 0.5, 1 and so on. Steps would lie up to 0.39 above it. */
    @Test
    void betweenProvenBudgetsTheBoundStaysAboveAConcaveCurveAndCloseToIt() {
        page.open("log", "{}");
        List<?> gaps = (List<?>) browser.script("""
                return import('./explorer/views/bound.js').then(({boundAt}) => {
                    const at = (x) => ({x, y: 1 - Math.exp(-x)});
                    const known = [0, 0.5, 1, 1.5, 2, 2.5, 3].map(at);
                    return Array.from({length: 300}, (_, i) => boundAt(i / 100, known.slice(1), known) - at(i / 100).y);
                });
                """);

        assertThat(gaps).map(gap -> ((Number) gap).doubleValue()).allMatch(gap -> gap > -1e-12 && gap < 0.16);
        assertThat(gaps.subList(50, 300))
                .map(gap -> ((Number) gap).doubleValue())
                .allMatch(gap -> gap < 0.05);
    }

    @Test
    void withLossesTheRestOfTheChartStands() {
        page.open("request", Examples.read("policy-hard"));
        page.startTyping("/network/packetBytes", "2 kB");
        page.type("/network/classes/2/transferSuccessProbability", "70%");
        page.awaitCharts();

        JsonNode lossy = Examples.edited(
                "policy", "/network/packetBytes", "2000", "/network/classes/2/transferSuccessProbability", "0.7");
        assertThat(browser.text("#kind-thresholds"))
                .contains(deliveryOf(service.post("/v1/policies", lossy).ok()));
        assertThat(browser.text("#kind-hard")).contains("No answer", "“Transfers that succeed”");
        assertThat(browser.find("#comparison [role=img]").getAccessibleName())
                .contains("Thresholds: ", "Rule: ")
                .doesNotContain("Hard budget: ");
        assertThat(browser.all(".notice:not([hidden]), .outdated")).isEmpty();
    }

    private static void draw(String rule) {
        browser.script("""
                const rule = JSON.parse(arguments[0]);
                return import('./explorer/views/rule.js').then(({ruleView}) =>
                    document.querySelector('#log-intro').replaceChildren(...ruleView(rule).filter(Boolean)));
                """, rule);
    }

    private static List<List<String>> cells() {
        String json = (String) browser.script("""
                return JSON.stringify(Array.from(document.querySelectorAll('#comparison tbody tr'),
                    (row) => Array.from(row.cells, (cell) => cell.textContent.replace(/\\s/g, ' '))));
                """);
        return JsonMapper.shared().readValue(json, new TypeReference<>() {});
    }

    private static double percent(String text) {
        return Double.parseDouble(text.replace("%", ""));
    }
}
