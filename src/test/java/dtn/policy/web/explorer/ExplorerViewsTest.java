package dtn.policy.web.explorer;

import static dtn.policy.web.explorer.Explorer.BUDGET;
import static dtn.policy.web.explorer.Explorer.TARGET;
import static dtn.policy.web.explorer.Explorer.deliveryOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.testing.Needs;
import dtn.policy.testing.http.Examples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What the page shows of an answer. */
@Needs({Browser.CHROMIUM, Browser.DRIVER})
class ExplorerViewsTest extends OpenExplorer {
    @Test
    void opensOnTheSolvedExample() {
        page.awaitCharts();
        assertThat(page.request()).isEqualTo(Examples.read("policy"));
        assertThat(browser.text("#summary"))
                .contains("95.55%", "0.7 J", "54% cost more than 0.7 J", "Among thresholds Best");
        assertThat(browser.text("#timeline"))
                .contains("sensors unused 0", "phones 5.01 min 1.91", "bikes 14.4 min 7.09");
        assertThat(width("#timeline tr:nth-child(2) .solid") / width("#timeline .bar"))
                .isCloseTo(300.0 / 900, within(0.01));
        assertThat(browser.text("#energy")).contains("bluetooth 0.245 J 34.1 µJ", "Total 0.7 J 68 µJ");
        assertThat(browser.text("#algorithms"))
                .contains("optimal 95.55% 0.7 J < 0.001%", "class-independent 87.89% 0.7 J 32%");
        assertThat(browser.all("#algorithms tbody tr")).hasSize(8);
        assertThat(bottom("#comparison canvas")).as("in view without scrolling").isLessThan(680);
    }

    @Test
    void eachChartIsAlsoText() {
        page.awaitCharts();
        assertThat(description("#comparison")).contains("Thresholds: 95.55% at 0.7 J", "Hard budget: ", "Rule: ");
        assertThat(description("#time-curve")).endsWith("95.55% by 15 min.");

        page.click("#comparison summary");
        var cheaper = service.post("/v1/policies", Examples.edited("policy", BUDGET, "0.25"));
        assertThat(browser.text("#comparison table")).contains("0.25 J " + deliveryOf(cheaper.ok()));
    }

    @Test
    void aClickOnTheCurveSetsTheBudgetAndSolvesNoCurveAgain() {
        page.awaitCharts();
        long rules = page.calls("/v1/rules");
        long batches = page.calls("/v1/policies/batch");
        page.click("#comparison .u-over");
        page.awaitCharts();

        assertThat(page.request().at(BUDGET).asDouble()).isBetween(0.4, 0.6);
        assertThat(description("#comparison")).contains(page.delivery() + " at " + page.value(BUDGET));
        assertThat(page.calls("/v1/rules")).isEqualTo(rules + 1);
        assertThat(page.calls("/v1/policies/batch"))
                .as("one more, for the algorithms")
                .isEqualTo(batches + 1);
    }

    @Test
    void switchesBudgetModesAndModels() {
        page.choose("/budgetMode", "hard");
        assertThat(page.delivery())
                .isEqualTo(deliveryOf(service.post("/v1/policies", Examples.read("policy-hard"))
                        .ok()));
        assertThat(browser.text("#summary")).contains("Worst case");
        assertThat(browser.text("#timeline")).contains("Copies of limit");
        page.awaitCharts();
        assertThat(description("#time-curve")).endsWith(page.delivery() + " by 15 min.");

        page.choose("/model", "paper");
        assertThat(browser.text("#summary")).contains("does not work under the paper model");
        assertThat(browser.text("#verdict")).contains("95.55%", "under the exact model");

        page.choose("/budgetMode", "expected");
        assertThat(browser.text("#summary")).contains("> 99.9999%", "the exact model predicts");
        page.awaitCharts();
        assertThat(description("#budget-curve")).contains("current point is > 99.9999% at 0.7 J");
        assertThat(browser.all(".outdated, #problem:not([hidden])")).isEmpty();
    }

    @Test
    void worksByKeyboard() {
        page.field(BUDGET).click();
        new Actions(browser.driver())
                .sendKeys(Keys.TAB, "90%", Keys.TAB, "20 min", Keys.TAB, "0")
                .perform();
        page.settle();
        assertThat(page.request().at(TARGET).asDouble()).isEqualTo(0.9);
        assertThat(page.request().at("/network/deadlineSeconds").asInt()).isEqualTo(1200);
        assertThat(page.request().at("/network/gatewaySpeedMetersPerSecond").asInt(-1))
                .isZero();

        browser.find("#tab-request").sendKeys(Keys.TAB);
        new Actions(browser.driver()).sendKeys(Keys.ENTER).perform();
        page.settle();
        assertThat(browser.find("#log-files").getAccessibleName()).contains("Choose a contact log");

        browser.find("#tab-request").sendKeys(Keys.SPACE);
        assertThat(browser.all("#aim input, .entry:first-child > .row :is(input, select, button)"))
                .map(WebElement::getAccessibleName)
                .contains("Budget per packet", "Speed", "Remove class 1")
                .doesNotContain("");
    }

    @Test
    void namesStayTextAndFitAPhone() {
        String name = "<img src=x onerror=alert(1)>" + "W".repeat(60);
        browser.resize(360, 740);
        page.startTyping("/network/classes/0/name", name);
        page.type("/network/classes/0/timeoutSeconds", "5 min");

        assertThat(browser.text("#timeline")).contains(name);
        assertThat(browser.text("#rule")).contains(name);
        assertThat(browser.all("img")).isEmpty();
        assertThat(browser.text("#status")).isEqualTo("Thresholds are enough: 95.55% for 0.7 J");
        page.awaitCharts();
        assertThat(page.overflow()).isZero();
    }

    @Test
    void followsTheSystemIntoTheDarkAndRedrawsItsCharts() {
        page.awaitCharts();
        String picture = "return document.querySelector('#comparison canvas').toDataURL()";
        Object light = browser.script(picture);
        browser.prefer("dark");

        assertThat(browser.find("#verdict").getCssValue("background-color")).isEqualTo("rgba(26, 33, 42, 1)");
        Browser.waitUntil("a chart in other colours", () -> !light.equals(browser.script(picture)));
    }

    @Test
    void theShareOfTheCurvesThatIsDoneRisesToAll() {
        page.awaitCharts();
        browser.script("""
                const [stage, bar] = ['#stage', '#progress progress'].map((part) => document.querySelector(part));
                window.shares = [];
                new MutationObserver(() => stage.textContent.includes('curves') && shares.push(Math.round(100 * bar.value)))
                    .observe(bar, {attributes: true});
                """);
        page.type("/network/classes/0/nodes", "9");
        page.awaitCharts();

        List<Long> shares = ((List<?>) browser.script("return shares"))
                .stream().map(Long.class::cast).toList();
        assertThat(shares).hasSizeGreaterThan(10).isSorted().anyMatch(share -> share > 90);
    }

    private static String description(String panel) {
        return browser.find(panel + " [role=img]").getAccessibleName().replace('\u00a0', ' ');
    }

    private static double width(String selector) {
        return browser.find(selector).getRect().getWidth();
    }

    private static int bottom(String selector) {
        var box = browser.find(selector).getRect();
        return box.getY() + box.getHeight();
    }
}
