package dtn.policy.web.explorer;

import dtn.policy.testing.http.Client;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openqa.selenium.WebElement;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The page, as a user works it. Each action but {@link #startTyping} waits until the page has no more to fetch. */
record Explorer(Browser browser, Client service) {
    static final String BUDGET = "/budgetJoules";
    static final String TARGET = "/targetDeliveryProbability";

    void open() {
        open(service.uri("/"));
    }

    void open(URI address) {
        browser.open(address);
        settle();
    }

    void settle() {
        browser.find("main[data-state=settled]");
    }

    WebElement field(String pointer) {
        return browser.find("[name='" + pointer + "']");
    }

    String value(String pointer) {
        return field(pointer).getDomProperty("value");
    }

    /** The fault on show at a field or a group. */
    String fault(String pointer) {
        return browser.text("[data-pointer='" + pointer + "'] > .fault");
    }

    void startTyping(String pointer, CharSequence keys) {
        WebElement field = field(pointer);
        select(field);
        field.sendKeys(keys);
    }

    void type(String pointer, CharSequence keys) {
        startTyping(pointer, keys);
        settle();
    }

    void choose(String pointer, String keyword) {
        click("[name='" + pointer + "'][value=" + keyword + "]");
    }

    void click(String selector) {
        browser.find(selector).click();
        settle();
    }

    /** Replaces the JSON text in one input event, as a paste does. */
    void paste(Object json) {
        if (browser.all("#source[open]").isEmpty()) {
            browser.find("#source summary").click();
        }
        select(browser.find("#json"));
        browser.command("Input.insertText", Map.of("text", json.toString()));
        settle();
    }

    /** The request as the JSON text shows it. */
    JsonNode request() {
        return JsonMapper.shared().readTree(browser.find("#json").getDomProperty("value"));
    }

    /** Clicks a button that copies, and reads the clipboard. */
    String copy(String button) {
        browser.command(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        browser.script("document.querySelector('#shared').replaceChildren()");
        browser.find(button).click();
        browser.find("#shared span");
        return (String) browser.script("return navigator.clipboard.readText()");
    }

    /** How many requests the page has finished to a path. */
    long calls(String path) {
        return (Long) browser.script(
                "return performance.getEntriesByName(arguments[0]).length",
                service.uri(path).toString());
    }

    String delivery() {
        return browser.text("#summary .figure");
    }

    /** The delivery of an answer, as the page should write it. */
    static String deliveryOf(JsonNode policy) {
        return String.format(
                Locale.ROOT, "%.2f%%", 100 * policy.get("deliveryProbability").asDouble());
    }

    private void select(WebElement control) {
        browser.script("arguments[0].focus(); arguments[0].select()", control);
    }
}
