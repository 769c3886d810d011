package dtn.policy.web.explorer;

import static dtn.policy.web.explorer.Explorer.BUDGET;
import static dtn.policy.web.explorer.Explorer.deliveryOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dtn.policy.testing.Needs;
import dtn.policy.testing.http.Examples;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What the page shows of an answer. */
@Needs({Browser.CHROMIUM, Browser.DRIVER})
class ExplorerViewsTest extends OpenExplorer {
    @Test
    void opensOnTheSolvedExample() {
        assertThat(page.request()).isEqualTo(Examples.read("policy"));
        assertThat(browser.text("#summary")).contains("95.55%", "0.7 J", "54% cost more than 0.7 J", "Optimal");
        assertThat(browser.text("#timeline")).contains("sensors unused 0", "phones 300 s 1.91", "bikes 864 s 7.09");
        assertThat(width("#timeline tr:nth-child(2) .solid") / width("#timeline .bar"))
                .isCloseTo(300.0 / 900, within(0.01));
        assertThat(browser.text("#energy")).contains("bluetooth 0.245 J 34.1 µJ", "Total 0.7 J 68 µJ");
        assertThat(browser.text("#algorithms"))
                .contains("optimal 95.55% 0.7 J < 0.001%", "class-independent 87.89% 0.7 J 32%");
        assertThat(browser.all("#algorithms tbody tr")).hasSize(8);
        assertThat(bottom("#budget-curve canvas"))
                .as("in view without scrolling")
                .isLessThan(680);
    }

    @Test
    void eachChartIsAlsoText() {
        assertThat(description("#budget-curve")).contains("from 0% at 0 J", "current point is 95.55% at 0.7 J");
        assertThat(description("#time-curve")).endsWith("95.55% by 900 s.");

        page.click("#budget-curve summary");
        var cheaper = service.post("/v1/policies", Examples.edited("policy", BUDGET, "0.25"));
        assertThat(browser.text("#budget-curve table")).contains("0.25 J " + deliveryOf(cheaper.ok()));
    }

    @Test
    void aClickOnTheCurveSetsTheBudgetAndSolvesNoCurveAgain() {
        long batches = page.calls("/v1/policies/batch");
        page.click("#budget-curve .u-over");

        assertThat(page.request().at(BUDGET).asDouble()).isBetween(0.4, 0.6);
        assertThat(description("#budget-curve")).contains(page.delivery() + " at " + page.value(BUDGET) + " J");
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
        assertThat(description("#time-curve")).endsWith(page.delivery() + " by 900 s.");

        page.choose("/model", "paper");
        assertThat(browser.text("#problem")).contains("cannot be met", "does not work under the paper model");
        assertThat(browser.all(".outdated")).hasSize(6);

        page.choose("/budgetMode", "expected");
        assertThat(browser.text("#summary")).contains("> 99.9999%", "the exact model predicts");
        assertThat(browser.all(".outdated, #problem:not([hidden])")).isEmpty();
    }

    @Test
    void worksByKeyboard() {
        page.field(BUDGET).click();
        new Actions(browser.driver())
                .sendKeys(Keys.END, Keys.BACK_SPACE, "3", Keys.TAB, Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT)
                .perform();
        page.settle();

        assertThat(page.request()).isEqualTo(Examples.edited("policy", BUDGET, "0.3", "/model", "\"paper\""));
        assertThat(browser.all("#aim input, #aim select, .relay-class:first-child > .row :is(input, select, button)"))
                .map(WebElement::getAccessibleName)
                .contains("Budget per packet J", "Speed m/s", "Remove class 1")
                .doesNotContain("");
    }

    @Test
    void namesStayTextAndFitAPhone() {
        String name = "<img src=x onerror=alert(1)>" + "W".repeat(60);
        browser.resize(360, 740);
        page.type("/network/classes/0/name", name);

        assertThat(browser.text("#timeline")).contains(name);
        assertThat(browser.all("img")).isEmpty();
        assertThat(browser.text("#status")).isEqualTo("95.55% delivered for 0.7 J on average");
        assertThat(browser.script("const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .isEqualTo(0L);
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
