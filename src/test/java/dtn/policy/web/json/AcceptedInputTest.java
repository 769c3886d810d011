package dtn.policy.web.json;

import static dtn.policy.testing.http.Examples.edited;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.RawConnection;
import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptedInputTest {
    private static final String NAME = "vélos 自転車 🚲 <b>\n";

    @RegisterExtension
    static final TestService service = TestService.shared();

    private static String named(String name) {
        var request = edited("policy");
        request.withObject("/network/classes/2").put("name", name);
        return request.toPrettyString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void anyUnicodeEncodingGivesTheSameAnswer(String encoding) {
        Reply plain = service.post("/v1/policies", named(NAME));
        String windows = named(NAME).replace("\n", "\r\n");

        assertThat(plain.ok().at("/classes/2/name").asString()).isEqualTo(NAME);
        for (String text : new String[] {windows, "\uFEFF" + windows}) {
            assertThat(service.post("/v1/policies", text.getBytes(Charset.forName(encoding)))
                            .text())
                    .isEqualTo(plain.text());
        }
    }

    @Test
    void aDeclaredCodePageIsRead() {
        Reply reply = service.send(service.request("/v1/policies")
                .header("Content-Type", "application/json; charset=ISO-8859-1")
                .POST(BodyPublishers.ofString(named("vélos"), ISO_8859_1)));

        assertThat(reply.ok().at("/classes/2/name").asString()).isEqualTo("vélos");
    }

    @Test
    void aCodePageThatDoesNotFitTheBytesIsNamedAsTheCause() {
        Reply reply = service.send(service.request("/v1/policies")
                .header("Content-Type", "application/json; charset=US-ASCII")
                .POST(BodyPublishers.ofString(named("vélos"), ISO_8859_1)));

        assertThat(reply.problem(400)).contains("charset in Content-Type");
    }

    @Test
    void anEmptyOptionalListCountsAsAbsent() {
        assertThat(service.post("/v1/evaluations", edited("evaluation", "/copyLimits", "[]"))
                        .ok())
                .isEqualTo(service.post("/v1/evaluations", edited("evaluation")).ok());
    }

    @Test
    void aSmallBodyMayComeWithItsHeadersOrInPieces() throws IOException {
        String body = edited("policy").toString();
        String head =
                "POST /v1/policies HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: "
                        + body.length() + "\r\n\r\n";
        String answer = service.post("/v1/policies", body).text();
        try (var whole = new RawConnection(service, head + body);
                var pieces = new RawConnection(service, head + body.substring(0, 100))) {
            assertThat(whole.rest()).endsWith(answer);
            pieces.send(body.substring(100));
            assertThat(pieces.rest()).endsWith(answer);
        }
    }

    @Test
    void aChunkedBodyIsRead() {
        byte[] body = (" ".repeat(100_000) + named(NAME)).getBytes(UTF_8);
        Reply reply = service.send(service.request("/v1/policies")
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))));

        assertThat(reply.ok())
                .isEqualTo(service.post("/v1/policies", named(NAME)).ok());
    }

    @Test
    void aDamagedRequestGetsAnAnswerOrARefusal() {
        Random random = new Random(1);
        byte[] alphabet = "0123456789-.e\"{}[],: a\\\0é".getBytes(UTF_8);
        for (int i = 0; i < 300; i++) {
            byte[] body =
                    edited(i % 2 == 0 ? "policy" : "policy-rates").toString().getBytes(UTF_8);
            body[random.nextInt(body.length)] = alphabet[random.nextInt(alphabet.length)];

            assertThat(service.post("/v1/policies", body).status())
                    .as(new String(body, UTF_8))
                    .isIn(200, 400);
        }
    }
}
