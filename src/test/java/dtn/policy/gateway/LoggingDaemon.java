package dtn.policy.gateway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A real dtn7-rs daemon with a folder of its own. What it did is read from its own log, not from the gateway's. */
abstract class LoggingDaemon {
    final String name;
    final Path folder;

    LoggingDaemon(Path parent, String name) throws IOException {
        this.name = name;
        folder = Files.createDirectories(parent.resolve(name));
    }

    Path stateFolder() {
        return folder.resolve("state");
    }

    List<String> created() throws IOException {
        return logged("Transmission of bundle requested: (\\S+)\\s");
    }

    List<String> received() throws IOException {
        return logged("Received new bundle: (\\S+)\\s");
    }

    List<String> delivered() throws IOException {
        return logged("Received bundle for local delivery: (\\S+)\\s");
    }

    /** The bundle of each transfer that succeeded, repeats included. */
    List<String> sent() throws IOException {
        return logged("Sending bundle succeeded: (\\S+)\\s");
    }

    /** The bundle of each transfer that failed. */
    List<String> failed() throws IOException {
        return logged("Sending bundle (\\S+) via .* failed after");
    }

    /** The bundles that a controller had it delete. */
    List<String> dropped() throws IOException {
        return logged("Requested deleting of bundle (\\S+)\\s");
    }

    /** How often it gave up waiting for its controller. */
    int timeouts() throws IOException {
        return logged("timeout while waiting for (\\S+)\\s").size();
    }

    ProcessBuilder logTo(ProcessBuilder process, String file) {
        return process.redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve(file).toFile()));
    }

    private List<String> logged(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(folder.resolve("log")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
