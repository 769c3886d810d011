package dtn.policy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.Examples;
import dtn.policy.testing.http.TestService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String LOG = "examples/traces/contacts.csv";

    @RegisterExtension
    static final TestService service = TestService.shared();

    @ParameterizedTest
    @CsvSource({
        "policy, /v1/policies, policy",
        "policy, /v1/policies, policy-hard-target",
        "rule, /v1/rules, rule",
        "plan, /v1/plans, plan",
        "evaluate, /v1/evaluations, evaluation",
        "simulate, /v1/simulations, simulation"
    })
    void printsTheBytesOfItsRoute(String command, String path, String example) {
        String served = service.post(path, Examples.read(example)).text();

        assertThat(Run.of(command, "examples/" + example + ".json").ok().strip())
                .isEqualTo(served);
        assertThat(Run.piping(Examples.read(example), command, "-").ok().strip())
                .isEqualTo(served);
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary", "fit", "replay"})
    void aTraceCommandPrintsTheBytesOfItsRoute(String command) throws IOException {
        byte[] log = Files.readAllBytes(Path.of(LOG));
        String request = "examples/traces/" + command + ".json";
        String served = service.postParts(
                        "/v1/traces/" + command, Map.of("trace", log, "request", Examples.read("traces/" + command)))
                .text();

        assertThat(Run.of("trace", command, LOG, request).ok().strip()).isEqualTo(served);
        assertThat(Run.with(log, Map.of(), "trace", command, "-", "--request", request)
                        .ok()
                        .strip())
                .isEqualTo(served);
    }

    @Test
    void aTableHasTheMainFiguresAndNoControlCharacters() {
        String table = Run.piping(
                        Examples.edited("policy", "/network/classes/2/name", "\"bi\\u001b[2J\\nkes\""),
                        "policy",
                        "-",
                        "--table")
                .ok();

        assertThat(table)
                .containsPattern("deliveryProbability +0.9555")
                .containsPattern("bi\\?\\[2J\\?kes +86.39 +863.9");
        assertThat(Run.of("trace", "summary", LOG, "--table").ok()).contains("gate-1");
    }

    @Test
    void badInputExitsWithTwoAndNamesEveryFault() {
        assertThat(Run.piping(
                                Examples.edited("policy", "/budgetJoules", "-1", "/network/classes/0/nodes", "2.5"),
                                "policy",
                                "-")
                        .failure(2))
                .contains("/budgetJoules: ", "/network/classes/0/nodes: ");
        assertThat(Run.piping("{", "policy", "-").failure(2)).contains("Broken JSON");
        assertThat(Run.of("policy", "absent.json").failure(2)).contains("absent.json", "no such file");
        assertThat(Run.of("policy", "examples").failure(2)).contains("folder");
        assertThat(Run.of("polcy", "x").failure(2)).contains("Did you mean", "policy");
        assertThat(Run.of("trace").failure(2)).contains("summary");
        assertThat(Run.of("trace", "fit", LOG).failure(2)).contains("request is missing");
        assertThat(Run.piping("{}", "trace", "summary", "-", "--request", "-").failure(2))
                .contains("only once");
    }

    @Test
    void aRequestThatCannotBeMetExitsWithThree() {
        assertThat(Run.piping(Examples.edited("policy-target", "/targetDeliveryProbability", "1"), "policy", "-")
                        .failure(3))
                .contains("target");
    }

    @Test
    void limitsComeFromTheEnvironment() {
        assertThat(Run.with(new byte[0], Map.of("DTN_LIMITS_MAX_CLASSES", "2"), "policy", "examples/policy.json")
                        .failure(2))
                .contains("more than 2 entries");
        assertThat(Run.with(new byte[0], Map.of("DTN_LIMITS_MAX_TRACE_SIZE", "1KB"), "trace", "summary", LOG)
                        .failure(2))
                .contains("1024 bytes");
        assertThat(Run.with(new byte[0], Map.of("DTN_LIMITS_MAX_WORK", "lots"), "policy", "examples/policy.json")
                        .failure(2))
                .contains("dtn.limits.max-work", "lots");
    }

    @Test
    void helpExplainsAndSettingsAreLeftToTheServer() {
        assertThat(Run.of("--help").ok()).contains("policy", "trace", "Exit codes");
        assertThat(Run.of("trace", "replay", "--help").ok()).contains("--table", "standard input");
        assertThat(CommandRoot.isCommand("--help")).isTrue();
        assertThat(CommandRoot.isCommand()).isFalse();
        assertThat(CommandRoot.isCommand("--server.port=0")).isFalse();
        assertThat(CommandRoot.isCommand("--debug")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--version", "-V", "--server.port=0 --version"})
    void theVersionIsPrintedAndNoServerStarts(String line) {
        String version = service.get("/actuator/info").ok().at("/build/version").asString();

        assertThat(CommandRoot.isCommand(line.split(" "))).isTrue();
        assertThat(Run.of(line.split(" ")).ok().strip()).isEqualTo("dtn-policy " + version);
    }

    @Test
    void aRequestThatIsNotJsonIsNamed(@TempDir Path folder) throws IOException {
        String broken = Files.writeString(folder.resolve("broken.json"), "{\"source\": 'a'}")
                .toString();

        assertThat(Run.of("policy", broken).failure(2)).contains(broken, "Broken JSON at line 1");
        assertThat(Run.of("trace", "rule", LOG, broken).failure(2)).contains(broken, "Broken JSON");
        assertThat(Run.of("trace", "rule", broken, LOG).failure(2)).contains(LOG, "Broken JSON");
        assertThat(Run.piping("", "plan", "-").failure(2)).contains("standard input", "empty");
    }

    @Test
    void progressShowsOnATerminalAndIsWiped() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintStream(err), new PrintStream(err), true, Map.of());

        Progress progress = new Progress(terminal, "Searching");
        Awaitility.await().until(() -> err.size() > 0);
        progress.close();

        assertThat(err.toString(StandardCharsets.UTF_8))
                .startsWith("\rSearching... 1 s")
                .endsWith(" \r");
    }
}
