package dtn.policy.docs;

import dtn.policy.testing.Programs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/**
 * Runs a page's blocks in one shell, so that files and variables carry over as they do for a reader.
 *
 * <p>curl exits with 0 on an error status, and a pipe hides its exit code. So a shell function stands in for it, which
 * logs each exchange and sends every connection to the service under test.
 */
final class PageRun {
    private static final String CURL_FAILED = "curl failed";
    private static final String PRELUDE = """
            logs=$PWD
            curl() {
              command curl -q -v --connect-to ::127.0.0.1:%d "$@" 2>>"$logs/.curl-$block" || echo '%s' >>"$logs/.curl-$block"
            }
            """;
    private static final Pattern STATUS = Pattern.compile("< HTTP/[\\d.]+ ([2-5]\\d\\d)");

    private PageRun() {}

    /** What went wrong, in words. {@code scratch} is an empty directory. */
    static List<String> failures(List<Block> blocks, int port, Path scratch) throws IOException, InterruptedException {
        FileUtils.copyDirectory(
                new File("examples"), scratch.resolve("examples").toFile());
        StringBuilder script = new StringBuilder(PRELUDE.formatted(port, CURL_FAILED));
        for (Block block : blocks) {
            script.append("block=%d\nexec >\"$logs/.out-$block\" 2>&1\n".formatted(block.line()))
                    .append(block.commands().replace(Block.ADDRESS, "127.0.0.1:" + port));
        }
        int exitCode = Programs.shell(script.toString(), scratch).code();

        List<Block> started = blocks.stream()
                .filter(block -> Files.exists(scratch.resolve(".out-" + block.line())))
                .toList();
        List<String> failures = new ArrayList<>();
        for (Block block : started) {
            String output = read(scratch.resolve(".out-" + block.line()));
            boolean stopped = exitCode != 0 && block.equals(started.get(started.size() - 1));
            String fault = stopped
                    ? "a command exited with " + exitCode
                    : fault(block, read(scratch.resolve(".curl-" + block.line())), output);
            if (fault != null) {
                failures.add("line %d: %s. Output: %.1000s".formatted(block.line(), fault, output));
            }
        }
        if (started.isEmpty()) {
            failures.add("no block ran");
        }
        return failures;
    }

    /** Null if the block did what it is meant to. */
    private static String fault(Block block, String curlLog, String output) {
        Set<Integer> statuses = new TreeSet<>();
        STATUS.matcher(curlLog).results().forEach(status -> statuses.add(Integer.valueOf(status.group(1))));
        List<Integer> errors = statuses.stream().filter(status -> status >= 400).toList();
        if (!block.intendedErrors().equals(Set.copyOf(errors))) {
            return "error statuses " + errors + ", where its comments announce " + block.intendedErrors();
        }
        if (curlLog.contains(CURL_FAILED) || (block.calls() && statuses.isEmpty())) {
            return "curl did not complete a request";
        }
        return output.contains("\"problem\":") ? "an item of a batch failed" : null;
    }

    private static String read(Path file) throws IOException {
        return Files.exists(file) ? FileUtils.readFileToString(file.toFile(), "UTF-8") : "";
    }
}
