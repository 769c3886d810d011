package dtn.policy.cli;

import static java.util.Objects.requireNonNull;

import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Messages;
import dtn.policy.api.network.Ranges;
import dtn.policy.gateway.Gateway;
import dtn.policy.gateway.GatewaySettings;
import dtn.policy.gateway.daemon.Daemon;
import dtn.policy.gateway.daemon.Web;
import dtn.policy.gateway.dtn7.Dtn7Daemon;
import dtn.policy.gateway.rules.RuleBook;
import dtn.policy.gateway.rules.RuleService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Turns options into a gateway's settings, and runs it until the process is told to stop. */
@Command(
        name = "gateway",
        sortOptions = false,
        description = "Route for a running dtn7-rs daemon (dtnd -r external) by a rule, until stopped.")
final class GatewayCommand implements Callable<Integer> {
    private static final long STOP_MILLIS = 3000;

    @Option(
            names = "--daemon",
            required = true,
            paramLabel = "URL",
            description = "The daemon's web port, such as http://[::1]:3000.")
    String daemon = "";

    @Option(
            names = "--state",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the journal, the contact log, saved rules and bundles.")
    Path state = Path.of("");

    @Option(
            names = "--rule",
            paramLabel = "SOURCE",
            description =
                    "A file or URL with a rule or with an answer that holds one, or a file with a request for --service."
                            + " Add #NAME for a flow of a plan. Without a rule, bundles go only to their destination.")
    @Nullable
    String rule;

    @Option(
            names = "--rule-for",
            paramLabel = "DESTINATION=SOURCE",
            description = "The rule for one node or endpoint. May be repeated.")
    Map<String, String> rulesFor = new LinkedHashMap<>();

    @Option(
            names = "--class",
            paramLabel = "NODE=CLASS",
            description = "The class of a node that the rule does not list. * is every other node. May be repeated.")
    Map<String, String> classes = new LinkedHashMap<>();

    @Option(
            names = "--budget",
            paramLabel = "JOULES",
            description = "The mean cost of a packet's copies to hold. Default: follow the rule as it is.")
    @Nullable
    Double budget;

    @Option(
            names = "--service",
            paramLabel = "URL",
            description = "The service that answers a request given as a SOURCE.")
    @Nullable
    String service;

    @Option(
            names = "--api-key-file",
            paramLabel = "FILE",
            description = "Holds the service's API key. Default: the first key of DTN_API_KEYS.")
    @Nullable
    Path apiKeyFile;

    @Option(names = "--refresh", paramLabel = "SECONDS", description = "How often to load the rules again. Default 60.")
    double refreshSeconds = 60;

    @Option(names = "--poll", paramLabel = "SECONDS", description = "How often to ask who is in range. Default 0.2.")
    double pollSeconds = 0.2;

    @Option(names = "--verbose", description = "Log each transfer.")
    boolean verbose;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = CommandRoot.terminalOf(requireNonNull(spec));
        Daemon target = new Dtn7Daemon(Web.address(daemon, "--daemon"));
        GatewaySettings settings = settings(terminal);
        Thread runner = Thread.currentThread();
        Semaphore stopped = new Semaphore(0);
        Thread hook = new Thread(() -> {
            runner.interrupt();
            awaitBriefly(stopped);
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            Gateway.run(
                    target,
                    settings,
                    line -> terminal.err()
                            .println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + AnswerTable.plain(line)));
        } catch (InterruptedException stop) {
            // The one way in which a gateway ends well.
        } finally {
            stopped.release();
        }
        return 0;
    }

    /** Gives the gateway time to end the open contacts in its log. The journal needs none. */
    private static void awaitBriefly(Semaphore stopped) {
        try {
            stopped.tryAcquire(STOP_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private GatewaySettings settings(Terminal terminal) {
        Map<String, String> rules = new LinkedHashMap<>(rulesFor);
        checkKeys(
                "--rule-for",
                rules,
                "[^:/]+|dtn://[^/]+/.+|ipn:\\d+\\.\\d+",
                "a node's name or a whole endpoint, such as sink or dtn://sink/alarms");
        checkKeys("--class", classes, "[^:/]+", "a node's name, such as bus1 for dtn://bus1/ or 7 for ipn:7.0");
        if (rule != null) {
            rules.put(RuleBook.ANY_DESTINATION, rule);
        }
        if (budget != null && rules.isEmpty()) {
            throw new InvalidInputException("", "--budget needs a rule to spend it by. Give one with --rule.");
        }
        if (state.toString().isEmpty()) {
            throw new InvalidInputException("", "--state is empty. Name a folder.");
        }
        Limits limits = terminal.limits();
        return new GatewaySettings(
                state,
                rules,
                classes,
                new RuleService(service == null ? null : Web.address(service, "--service"), apiKey(terminal), limits),
                limits,
                budget == null ? null : inRange("--budget", budget, 0, Ranges.MAX_JOULES),
                Duration.ofMillis(Math.round(1000 * inRange("--refresh", refreshSeconds, 0.1, 1e7))),
                Duration.ofMillis(Math.round(1000 * inRange("--poll", pollSeconds, 0.01, 60))),
                verbose);
    }

    /** The key is never an argument, since other users of a machine can see those. */
    private @Nullable String apiKey(Terminal terminal) {
        if (apiKeyFile == null) {
            String keys = terminal.environment().getOrDefault("DTN_API_KEYS", "");
            return keys.isBlank()
                    ? null
                    : StringUtils.substringBefore(keys, ",").strip();
        }
        try {
            return Files.readString(apiKeyFile).replace("\uFEFF", "").strip();
        } catch (IOException e) {
            throw new InvalidInputException("", "The file that --api-key-file names cannot be read as text.");
        }
    }

    /** A key in another form would match nothing, and no one would notice. */
    private static void checkKeys(String option, Map<String, String> pairs, String pattern, String expected) {
        for (String key : pairs.keySet()) {
            if (!key.matches(pattern)) {
                throw new InvalidInputException(
                        "", option + " names " + Messages.quote(key) + ". Give " + expected + ".");
            }
        }
    }

    private static double inRange(String option, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new InvalidInputException(
                    "",
                    option + " is " + value + ". Give a number from " + Messages.number(min) + " to "
                            + Messages.number(max) + ".");
        }
        return value;
    }
}
