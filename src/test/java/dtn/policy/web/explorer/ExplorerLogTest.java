package dtn.policy.web.explorer;

import static dtn.policy.web.explorer.Explorer.roughly;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.Needs;
import dtn.policy.testing.Programs;
import dtn.policy.testing.http.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** From a contact log to a rule. */
@Needs({Browser.CHROMIUM, Browser.DRIVER})
class ExplorerLogTest {
    private static final Path LOG = Path.of("examples/traces/contacts.csv").toAbsolutePath();

    @RegisterExtension
    static final TestService service = TestService.shared();

    @RegisterExtension
    static final Browser browser = Browser.SHARED;

    private final Explorer page = new Explorer(browser, service);

    @BeforeEach
    void open() {
        page.open("log", "{\"deadlineSeconds\": 900, \"technology\": \"bluetooth\", \"budgetJoules\": 0.15}");
    }

    @Test
    @Needs({"sh", "curl"})
    void showsTheRuleThatTheCopiedCommandLearns(@TempDir Path scratch) throws Exception {
        browser.script("""
                const stage = document.querySelector('#stage');
                window.stages = [];
                new MutationObserver(() => stages.push(stage.textContent)).observe(stage, {childList: true});
                """);
        page.chooseLog(Files.copy(LOG, scratch.resolve("it's \"a\", $log;.csv")));
        assertThat(browser.text("#log-facts")).endsWith("910 contacts of 13 nodes over 16 h");
        assertThat((String) browser.script("return stages.join()"))
                .containsSubsequence("Sending", "Reading", "Learning");
        assertThat(List.of(page.value("/source"), page.value("/sink"))).containsExactly("gate-1", "gate-2");

        page.field("/sink").sendKeys(Keys.ARROW_DOWN);
        page.settle();
        assertThat(page.request().get("sink").asString()).isEqualTo("gate-3");
        JsonNode learned = JsonMapper.shared()
                .readTree(Programs.shell(page.copy("#copy-curl"), scratch).output());
        assertThat(browser.text("#learned"))
                .contains(
                        roughly(learned.get("deliveryProbability")) + " on unseen time",
                        roughly(learned.at("/deliveryRange/low")) + " to "
                                + roughly(learned.at("/deliveryRange/high")));
        assertThat(browser.text("#schemes"))
                .contains("Spray-and-wait " + roughly(learned.at("/comparison/1/deliveryProbability")));
        assertThat(browser.text("#learned-rule"))
                .contains(learned.at("/rule/classes/0/nodeIds/0").asString());
        page.assertDownloadsRule("#learned-rule", learned, scratch);
    }

    @Test
    void aDroppedLogsIdsStayTextAndFitAPhone() throws IOException {
        String markup = "<img/src=x>" + "W".repeat(50);
        browser.resize(360, 740);
        page.chooseLog(LOG);
        browser.script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], '<img src=y>.csv'));
                document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
                """, Files.readString(LOG).replace("gate-1", "007").replace("bike-1", markup));
        page.settle();

        assertThat(page.request().get("source").stringValue()).isEqualTo("007");
        assertThat(browser.text("#learned-rule")).contains(markup);
        assertThat(browser.all("img")).isEmpty();
        assertThat(page.overflow()).isZero();
    }

    @Test
    void takesASpanAndDirectContacts() {
        page.startTyping("/fromSeconds", "2 h");
        page.startTyping("/toSeconds", "3 h");
        page.field("/countDirectContacts").sendKeys(Keys.SPACE);
        page.chooseLog(LOG);

        assertThat(page.request().toString())
                .contains("\"fromSeconds\":7200", "\"toSeconds\":10800", "\"countDirectContacts\":true");
        assertThat(browser.text("#learned")).contains("the span covers 4 deadlines");
    }

    @Test
    void aLogThatCannotBeReadSaysWhyInTheFormsWords() {
        page.chooseLog(
                Path.of("src/test/resources/traces/layouts/one-movement.txt").toAbsolutePath());
        assertThat(browser.text("#problem")).contains("The log: ", "“Range” under “Reading the log”");

        page.click("#problem .link");
        assertThat(page.focused()).isEqualTo(page.field("/reading/rangeMeters"));
        page.type("/reading/rangeMeters", "1 km");
        assertThat(browser.text("#log-facts")).contains(" nodes over ");
    }
}
