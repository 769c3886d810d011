package dtn.policy.web.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.Reply;
import dtn.policy.testing.http.TestService;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** An upload with a file for each node. */
class ManyPartsTest {
    @RegisterExtension
    static final TestService service = TestService.shared();

    /** Nodes stand in twos, far from the next two. */
    private static Reply post(int files, String nameAfterFirst) {
        StringBuilder body = new StringBuilder(
                "--x\r\nContent-Disposition: form-data; name=\"request\"\r\n\r\n{\"reading\": {\"rangeMeters\": 50}}\r\n");
        for (int file = 0; file < files; file++) {
            int x = file / 2 * 900;
            body.append("--x\r\nContent-Disposition: form-data; name=\"" + (file == 0 ? "trace" : nameAfterFirst)
                    + "\"; filename=\"\u00e9lan-" + file + ".csv\"\r\n\r\ntime,x,y\n0," + x + ",0\n60," + x + ",0\r\n");
        }
        return service.send(service.request("/v1/traces/summary")
                .header("Content-Type", "multipart/form-data; boundary=x")
                .POST(BodyPublishers.ofString(body + "--x--\r\n")));
    }

    @ParameterizedTest
    @CsvSource({"1000, trace", "4, moreTraces"})
    void eachFileIsANode(int files, String nameAfterFirst) {
        JsonNode summary = post(files, nameAfterFirst).ok();

        assertThat(summary.get("contacts").asInt()).isEqualTo(files / 2);
        assertThat(summary.at("/busiestNodes/0/id").asString()).isEqualTo("\u00e9lan-0");
    }

    @Test
    void namesTheLimitOnFiles() {
        assertThat(post(1001, "trace").problem(413)).contains("more than 1000 files");
    }
}
