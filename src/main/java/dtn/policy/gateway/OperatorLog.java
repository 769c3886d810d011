package dtn.policy.gateway;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The lines that a gateway prints. Any thread may write. */
final class OperatorLog implements Consumer<String> {
    /** Warnings name endpoints and peers, of which others can make up any number. */
    private static final int MAX_WARNINGS = 100;

    private final Consumer<String> lines;
    private final boolean verbose;
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();

    OperatorLog(Consumer<String> lines, boolean verbose) {
        this.lines = lines;
        this.verbose = verbose;
    }

    @Override
    public void accept(String line) {
        lines.accept(line);
    }

    void detail(String line) {
        if (verbose) {
            accept(line);
        }
    }

    /** Says each warning once. */
    void warn(String warning) {
        if (warnings.size() < MAX_WARNINGS && warnings.add(warning)) {
            accept("Warning: " + warning);
        }
    }
}
