package dtn.policy.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dtn.policy.testing.RecordedLog;
import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
    @RegisterExtension
    static final TestService locked =
            TestService.with("dtn.api-keys=first-secret,second-secret", "logging.level.dtn.requests=debug");

    @ParameterizedTest
    @ValueSource(strings = {"Bearer first-secret", "Bearer second-secret", "bearer  first-secret"})
    void anyKeyOpensTheApi(String authorization) {
        Reply reply = locked.send(chunkedSolve().header("Authorization", authorization));

        assertThat(reply.ok().has("thresholds")).isTrue();
        assertThat(reply.header("ETag")).isNotNull();
        assertThat(reply.header("Set-Cookie")).isNull();
        locked.send(chunkedSolve()).problem(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/technologies", "/v1/policies/abc", "/v1/unknown", "/v1", "/%761/technologies"})
    void aRequestWithNoKeyIsToldWhatToSend(String path) {
        Reply reply = locked.get(path);

        assertThat(reply.problem(401)).contains("Authorization: Bearer");
        assertThat(reply.header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(reply.header(RequestIdFilter.HEADER)).isNotBlank();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Bearer", "Bearer first-secre", "Bearer first-secret2", "Basic first-secret", "first-secret"})
    void aWrongKeyIsRefusedAndNeitherQuotedNorLogged(String authorization) {
        var request = locked.request("/v1/technologies?key=first-secret").header("Authorization", authorization);
        try (var log = new RecordedLog()) {
            Reply reply = locked.send(request);

            reply.problem(401);
            assertThat(reply.text()).doesNotContain("secre");
            await().until(() -> log.text().contains(reply.header(RequestIdFilter.HEADER)));
            assertThat(log.text()).doesNotContain("secre");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1;a/technologies", "//v1/technologies", "/actuator/../v1/technologies"})
    void anotherSpellingOfAPathDoesNotSkipTheCheck(String path) {
        assertThat(locked.get(path).problem(400)).contains("plain form");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/swagger-ui/index.html",
                "/webjars/uplot/1.6.30/dist/uPlot.min.css",
                "/v3/api-docs",
                "/actuator/health/liveness",
                "/actuator/health/readiness",
                "/actuator/info",
                "/actuator/prometheus"
            })
    void pagesAndProbesNeedNoKey(String path) {
        assertThat(locked.get(path).status()).isEqualTo(200);
    }

    @Test
    void noOtherActuatorIsExposed() {
        assertThat(locked.get("/actuator").json().get("_links").propertyNames())
                .containsExactlyInAnyOrder("self", "health", "health-path", "info", "prometheus");
    }

    @Test
    void theCallersIdComesBackAndIsLoggedOnceEvenIfTheBodyIsSlow() {
        var request =
                chunkedSolve().header("Authorization", "Bearer first-secret").header(RequestIdFilter.HEADER, "gw-7.42");
        try (var log = new RecordedLog()) {
            Reply reply = locked.send(request);

            assertThat(reply.response().headers().allValues(RequestIdFilter.HEADER))
                    .containsExactly("gw-7.42");
            await().until(() -> log.text().contains("{requestId=gw-7.42} POST /v1/policies 200"));
            assertThat(log.text()).containsOnlyOnce("gw-7.42");
        }
    }

    @Test
    void anIdThatIsMissingOrUnfitForALogIsReplaced() {
        TestService open = TestService.shared();

        assertThat(new String[] {"", "two words", "a] ERROR [b", "x".repeat(129)})
                .extracting(id -> open.send(open.request("/v1/technologies").header(RequestIdFilter.HEADER, id))
                        .header(RequestIdFilter.HEADER))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[0-9a-f]{16}"));
    }

    /** A chunked body reaches its controller in a second dispatch, on another thread. */
    private static HttpRequest.Builder chunkedSolve() {
        byte[] json = Examples.read("policy").toString().getBytes(UTF_8);
        return locked.request("/v1/policies")
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(json)));
    }
}
