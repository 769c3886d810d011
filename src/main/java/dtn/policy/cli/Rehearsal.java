package dtn.policy.cli;

import java.nio.file.Path;

/**
 * Runs the main commands on the examples in the folder that is named. The launcher records the classes that this loads,
 * and makes its class-data archive of them.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        Path examples = Path.of(args[0]);
        String log = examples.resolve("traces/contacts.csv").toString();
        Terminal terminal = Terminal.system();
        CommandRoot.run(terminal, "--help");
        CommandRoot.run(terminal, "policy", examples.resolve("policy.json").toString());
        CommandRoot.run(terminal, "rule", examples.resolve("rule.json").toString(), "--table");
        CommandRoot.run(terminal, "trace", "summary", log);
    }
}
