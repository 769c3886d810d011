package dtn.policy.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dtn.policy.testing.http.Client;
import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrossOriginTest {
    private static final String PAGE = "https://maps.example";
    private static final String ALLOWED = "Access-Control-Allow-Origin";

    @RegisterExtension
    static final TestService service =
            TestService.with("dtn.cors.allowed-origins=http://localhost:3000, " + PAGE + ":443", "dtn.api-keys=key");

    private static Reply preflight(Client target, String origin) {
        return target.send(target.request("/v1/policies")
                .method("OPTIONS", BodyPublishers.noBody())
                .header("Origin", origin)
                .header("Access-Control-Request-Method", "POST")
                .header("Access-Control-Request-Headers", "authorization,content-type"));
    }

    private static Reply post(String origin, String key) {
        return service.send(service.request("/v1/policies")
                .headers("Origin", origin, "Authorization", "Bearer " + key, "Content-Type", "application/json")
                .POST(BodyPublishers.ofString(Examples.read("policy").toString())));
    }

    @Test
    void isOffByDefault() {
        assertThat(preflight(TestService.shared(), PAGE).header(ALLOWED)).isNull();
    }

    @Test
    void aListedOriginAsksWithoutAKeyAndReadsAnswersAndRefusals() {
        assertThat(preflight(service, PAGE).header("Access-Control-Allow-Headers"))
                .contains("authorization");
        assertThat(post(PAGE, "key").header(ALLOWED)).isEqualTo(PAGE);
        assertThat(post(PAGE, "key").header("Access-Control-Expose-Headers")).isEqualTo("*");

        Reply refusal = post(PAGE, "wrong");
        refusal.problem(401);
        assertThat(refusal.header(ALLOWED)).isEqualTo(PAGE);
    }

    @Test
    void anotherOriginIsServedButNotAllowed() {
        Reply reply = post("https://other.example", "key");

        reply.ok();
        assertThat(reply.header(ALLOWED)).isNull();
        assertThat(reply.header("Vary")).isEqualTo("Origin");
        assertThat(preflight(service, "https://other.example").header(ALLOWED)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "HTTPS://Maps.Example:443/, https://maps.example",
        "http://maps.example:80, http://maps.example",
        "http://maps.example:443, http://maps.example:443",
        "https://maps.example:08443, https://maps.example:8443",
        "https://[::1]:443, https://[::1]",
        "http://[::443], http://[::443]",
        "https://küste.example, https://xn--kste-0ra.example",
        "*, *"
    })
    void anOriginMayBeWrittenAsInAnAddressBar(String written, String sent) {
        assertThat(CrossOriginFilter.asBrowsersSendIt(written)).isEqualTo(sent);
    }

    @ParameterizedTest
    @ValueSource(strings = {"maps.example", "https://maps.example/app", "https://*.example"})
    void whatCouldNeverMatchStopsTheStart(String origin) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new CrossOriginFilter(List.of(origin)))
                .withMessageContaining("DTN_CORS_ALLOWED_ORIGINS");
    }
}
