package dtn.policy.web;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Negotiation, conditions, codings and methods, as RFC 9110 has them. */
class HttpSemanticsTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    private static String policyPath() {
        return service.post("/v1/policies", Examples.read("policy")).header("Content-Location");
    }

    private static Reply get(String path, String header, String value) {
        return service.send(service.request(path).header(header, value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json; charset=iso-8859-1", "*/*;Charset=UTF-16"})
    void jsonIsUtf8WhateverIsAccepted(String accept) {
        for (String path : List.of("/v1/technologies", policyPath(), "/actuator/info", "/v3/api-docs/swagger-config")) {
            Reply reply = get(path, "Accept", accept);

            assertThat(reply.ok()).isEqualTo(service.get(path).ok());
            assertThat(reply.header("Content-Type")).doesNotContainIgnoringCase("charset");
        }
    }

    /** The default generated Java client sends this for getPolicy. */
    @Test
    void askingForProblemsAloneStillGetsTheAnswer() {
        assertThat(get(policyPath(), "Accept", "application/problem+json").ok().has("id"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            If-None-Match | *             | 304
            If-None-Match | "other", W/ID | 304
            If-None-Match | "other"       | 200
            If-Match      | *             | 200
            If-Match      | "other", ID   | 200
            If-Match      | W/ID          | 412
            """)
    void aGetMayBeConditional(String header, String condition, int status) {
        String etag = service.get(policyPath()).header("ETag");

        Reply reply = get(policyPath(), header, condition.replace("ID", etag));

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.header("ETag")).isEqualTo(status == 412 ? null : etag);
        assertThat(reply.text().isEmpty()).isEqualTo(status == 304);
    }

    @Test
    void theWildcardMatchesWhateverExists() {
        assertThat(get("/v1/technologies", "If-None-Match", "*").status()).isEqualTo(304);
        get("/v1/policies/" + "0".repeat(64), "If-None-Match", "*").problem(404);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x-gzip | 200", "X-GZip | 200", "identity, gzip | 200", "gzip, br | 415"})
    void gzipHasSeveralSpellings(String coding, int status) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(Files.readAllBytes(Path.of("examples/policy.json")));
        }

        Reply reply = service.send(service.request("/v1/policies")
                .headers("Content-Type", "application/json", "Content-Encoding", coding)
                .POST(BodyPublishers.ofByteArray(packed.toByteArray())));

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.header("Accept-Encoding")).isEqualTo(status == 415 ? "gzip" : null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "HEAD", "PUT", "DELETE"})
    void theBatchRouteTakesOnlyPost(String method) {
        Reply reply = service.send(service.request("/v1/policies/batch").method(method, BodyPublishers.noBody()));

        assertThat(reply.status()).isEqualTo(405);
        assertThat(reply.header("Allow")).isEqualTo("POST");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X-Forwarded-Prefix | dtn
            X-Forwarded-Prefix | /a b
            X-Forwarded-Prefix | /100%
            X-Forwarded-Prefix | //elsewhere
            X-Forwarded-Prefix | /a/../b
            X-Forwarded-Host   | a b
            Forwarded          | for=a:b;host=c:d
            """)
    void aMalformedProxyHeaderIsPassedOver(String header, String value) {
        assertThat(get(policyPath(), header, value).ok().has("id")).isTrue();
        assertThat(get("/v3/api-docs", header, value).ok().at("/servers/0/url").asString())
                .isEqualTo("/");
    }
}
