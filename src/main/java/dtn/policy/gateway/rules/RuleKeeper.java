package dtn.policy.gateway.rules;

import dtn.policy.api.Engine;
import dtn.policy.api.json.InvalidInputException;
import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.message.Messages;
import dtn.policy.api.network.RuleSpec;
import dtn.policy.forwarding.Rule;
import dtn.policy.gateway.journal.DurableFiles;
import dtn.policy.network.NotDoableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Keeps the rules up to date, and goes on with the last good one when a source fails. Rules from the service are saved,
 * so that a gateway also starts without it.
 *
 * <p>Call {@link #start} once, and then {@link #refresh} from one thread. Any thread may call {@link #get}.
 */
public final class RuleKeeper implements Supplier<RuleBook> {
    private final Map<String, RuleSource> sources = new LinkedHashMap<>();
    private final Map<String, String> classNames;
    private final Limits limits;
    private final Path folder;
    private final Consumer<String> log;
    private final Map<String, NodeRule> rules = new HashMap<>();

    /** By destination, the failure that was last reported, so that it is not repeated at every refresh. */
    private final Map<String, String> failures = new HashMap<>();

    private volatile RuleBook book = new RuleBook(Map.of());

    /**
     * @param sources by the keys of a {@link RuleBook}
     * @param classNames by node, as a {@link NodeRule} takes them
     * @param folder where rules from the service are saved
     */
    public RuleKeeper(
            Map<String, String> sources,
            Map<String, String> classNames,
            RuleService service,
            Limits limits,
            Path folder,
            Consumer<String> log) {
        sources.forEach((destination, text) -> this.sources.put(destination, new RuleSource(text, service, limits)));
        this.classNames = classNames;
        this.limits = limits;
        this.folder = folder;
        this.log = log;
    }

    /** Waits for the service only where no rule is saved. */
    public void start() throws IOException, InterruptedException {
        for (Map.Entry<String, RuleSource> entry : sources.entrySet()) {
            RuleSource source = entry.getValue();
            if (source.isRemote() && Files.exists(savedFile(source))) {
                log.accept("Starting with the saved rule from " + source + ".");
                byte[] saved = Files.readAllBytes(savedFile(source));
                use(entry.getKey(), bound(RuleDocument.read(saved, null, new Engine(limits).json()), source));
                continue;
            }
            try {
                update(entry.getKey(), source);
            } catch (IOException e) {
                throw new NotDoableException("No rule came from " + source + ", and none is saved from an earlier run: "
                        + e.getMessage() + ".");
            }
        }
        checkClassNames();
    }

    public void refresh() throws InterruptedException {
        for (Map.Entry<String, RuleSource> entry : sources.entrySet()) {
            String destination = entry.getKey();
            try {
                if (update(destination, entry.getValue())) {
                    log.accept("Now using a new rule from " + entry.getValue() + ".");
                } else if (failures.containsKey(destination)) {
                    log.accept("The rule from " + entry.getValue() + " is available again, and unchanged.");
                }
                failures.remove(destination);
            } catch (IOException e) {
                report(destination, "No rule came from " + entry.getValue() + ": " + e.getMessage() + ".");
            } catch (InvalidInputException e) {
                report(destination, String.valueOf(e.getMessage()));
            }
        }
    }

    @Override
    public RuleBook get() {
        return book;
    }

    /** Tells whether the rule has changed. */
    private boolean update(String destination, RuleSource source) throws IOException, InterruptedException {
        NodeRule rule = bound(source.load(), source);
        NodeRule old = rules.get(destination);
        if (old != null && old.rule().equals(rule.rule())) {
            return false;
        }
        if (source.isRemote()) {
            DurableFiles.replace(savedFile(source), JsonOutput.bytes(RuleSpec.of(rule.rule())));
        }
        use(destination, rule);
        return true;
    }

    private NodeRule bound(Rule rule, RuleSource source) {
        NodeRule bound = new NodeRule(rule, classNames);
        if (bound.coversNoNode()) {
            throw new InvalidInputException(
                    "",
                    "The rule from " + source + " lists no nodes. Say who is in which class with --class NODE=CLASS, or"
                            + " --class '*=CLASS' for all. It has " + Messages.some(classesOf(Stream.of(bound))) + ".");
        }
        return bound;
    }

    private void use(String destination, NodeRule rule) {
        rules.put(destination, rule);
        book = new RuleBook(rules);
    }

    private void report(String destination, String failure) {
        if (!failure.equals(failures.put(destination, failure))) {
            log.accept(failure + " Going on with the last rule.");
        }
    }

    private void checkClassNames() {
        List<String> known = classesOf(rules.values().stream());
        for (String name : classNames.values()) {
            if (!known.contains(name)) {
                throw new InvalidInputException(
                        "",
                        "--class names the class " + Messages.quote(name) + ", which no rule has."
                                + (known.isEmpty() ? "" : " They have " + Messages.some(known) + "."));
            }
        }
    }

    private static List<String> classesOf(Stream<NodeRule> rules) {
        return rules.flatMap(rule -> rule.rule().classes().stream())
                .map(Rule.ClassRule::name)
                .distinct()
                .toList();
    }

    private Path savedFile(RuleSource source) {
        return folder.resolve(DurableFiles.nameFor(source.toString()) + ".json");
    }
}
