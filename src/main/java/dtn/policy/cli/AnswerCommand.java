package dtn.policy.cli;

import static java.util.Objects.requireNonNull;

import dtn.policy.api.Engine;
import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.limits.Limits;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that asks the engine one question and prints the answer. */
abstract class AnswerCommand implements Callable<Integer> {
    @Option(names = "--table", description = "Print a short table in place of the JSON.")
    boolean table;

    @Spec
    @Nullable
    CommandSpec spec;

    private final String activity;

    /** {@code activity} is shown as progress. */
    AnswerCommand(String activity) {
        this.activity = activity;
    }

    abstract Object answer(Engine engine, Limits limits, Inputs inputs) throws IOException;

    @Override
    @SuppressWarnings("try") // Progress works by being open.
    public Integer call() throws IOException {
        Terminal terminal = CommandRoot.terminalOf(requireNonNull(spec));
        Limits limits = terminal.limits();
        Object answer;
        try (Inputs inputs = new Inputs(terminal.in());
                Progress progress = new Progress(terminal, activity)) {
            answer = answer(new Engine(limits), limits, inputs);
        }
        print(answer, terminal.out());
        if (terminal.out().checkError()) {
            throw new IOException("The answer could not be written in full. Is the disk full, or the pipe closed?");
        }
        return 0;
    }

    void print(Object answer, PrintStream out) throws IOException {
        byte[] json = JsonOutput.bytes(answer);
        out.write(table ? AnswerTable.of(JsonOutput.MAPPER.readTree(json)).getBytes(StandardCharsets.UTF_8) : json);
        out.println();
    }
}
