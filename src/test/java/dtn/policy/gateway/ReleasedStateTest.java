package dtn.policy.gateway;

import static dtn.policy.gateway.Dtnd.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dtn.policy.testing.Needs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A state folder that release 2fbec5a wrote beside a real daemon opens whole, under a command line of that release. Its
 * bundles live until 2072, and a fourth one had been delivered.
 */
@Needs("dtnd")
class ReleasedStateTest {
    /** A saved rule is found by the name of its source, so this path must not change. */
    private static final String RECORDED = "src/test/resources/released/2fbec5a/gateway/";

    /** Of its three attempts, one reached bus1 and one failed. It passed the walker over, whom the rule now allows. */
    private static final String SPREADING = "dtn://source/-787972179499-0";

    private static final String PAST_ITS_DEADLINE = "dtn://source/-787972176087-0";
    private static final String FROM_ELSEWHERE = "dtn://neighbour/-787972177292-0";
    private static final List<String> HELD = List.of(SPREADING, PAST_ITS_DEADLINE, FROM_ELSEWHERE);

    @TempDir
    Path folder;

    private HttpServer failingService;

    @BeforeEach
    void startAServiceThatGivesNoRule() throws IOException {
        failingService = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        failingService.createContext("/", exchange -> {
            exchange.sendResponseHeaders(503, -1);
            exchange.close();
        });
        failingService.start();
    }

    @AfterEach
    void stopTheService() {
        failingService.stop(0);
    }

    @Test
    void everyBundleGoesOnFromWhereItWas() throws Exception {
        try (Dtnd source = new Dtnd(folder, "source", "external");
                Dtnd bus1 = new Dtnd(folder, "bus1", "sink");
                Dtnd walker = new Dtnd(folder, "walker", "sink");
                Dtnd bus2 = new Dtnd(folder, "bus2", "sink");
                Dtnd bus3 = new Dtnd(folder, "bus3", "sink");
                Dtnd sink = new Dtnd(folder, "sink", "sink")) {
            FileUtils.copyDirectory(
                    Path.of(RECORDED, "state").toFile(), source.stateFolder().toFile());
            source.meet(bus1);
            source.meet(walker);
            try (RunningGateway gateway = start(source).awaitControl()) {
                patiently().until(source::held, ids -> ids.size() >= HELD.size());
                assertThat(source.held()).containsExactlyInAnyOrderElementsOf(HELD);
                patiently().until(gateway::log, log -> log.contains("Own packets: 3. Attempts: 3, for 2.06"));

                String fresh = source.send("dtn://sink/incoming", 600, new byte[1]);
                patiently().until(bus1::received, ids -> ids.contains(fresh));
                source.meet(bus2);
                source.meet(bus3);
                patiently().until(source::sent, ids -> ids.contains(SPREADING));
                source.meet(sink);
                patiently().until(sink::received, ids -> ids.containsAll(HELD));
                patiently().until(source::held, ids -> Collections.disjoint(ids, HELD));
            }
            assertThat(bus1.received()).doesNotContainAnyElementsOf(HELD);
            assertThat(walker.received()).doesNotContainAnyElementsOf(HELD);
            assertThat(List.of(bus2.received(), bus3.received()).stream()
                            .flatMap(List::stream)
                            .filter(HELD::contains))
                    .containsExactly(SPREADING);
            assertThat(Files.readString(source.stateFolder().resolve("contacts.csv")))
                    .startsWith(Files.readString(Path.of(RECORDED, "state", "contacts.csv")));
        }
    }

    /** With every flag of the release. It can only start if it finds the rule that was saved for the alarms. */
    private RunningGateway start(Dtnd source) throws IOException {
        Path key = Files.writeString(folder.resolve("key"), "a-key");
        return RunningGateway.start(
                source,
                "--rule=" + RECORDED + "rule.json",
                "--rule-for=dtn://sink/alarms=" + RECORDED + "request.json",
                "--service=http://localhost:" + failingService.getAddress().getPort(),
                "--api-key-file=" + key,
                "--class=*=buses",
                "--budget=10",
                "--refresh=60",
                "--verbose");
    }
}
