package dtn.policy.release;

import dtn.policy.cli.Run;
import dtn.policy.testing.http.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A request, and the answer that a released jar gave to it. */
record Exchange(Path file, String path, JsonNode request, JsonNode answer) {
    static final Path RECORDED = Path.of("src/test/resources/released");
    static final Path LOG = RECORDED.resolve("contacts.csv");

    private static final Map<String, String> COMMANDS = Map.of(
            "/v1/policies", "policy",
            "/v1/rules", "rule",
            "/v1/plans", "plan",
            "/v1/evaluations", "evaluate",
            "/v1/simulations", "simulate");

    /** Those of every release that lie in a folder of this name. */
    static List<Exchange> all(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(RECORDED)) {
            return files.filter(file -> file.getParent().endsWith(folder))
                    .sorted()
                    .map(Exchange::read)
                    .toList();
        }
    }

    private static Exchange read(Path file) {
        JsonNode json = JsonMapper.shared().readTree(file);
        return new Exchange(file, json.get("path").asString(), json.get("request"), json.get("answer"));
    }

    JsonNode askRoute(Client service) throws IOException {
        return takesALog()
                ? service.postParts(path, Map.of("trace", Files.readAllBytes(LOG), "request", request))
                        .ok()
                : service.post(path, request).ok();
    }

    boolean hasCommand() {
        return takesALog() || COMMANDS.containsKey(path);
    }

    JsonNode askCommand() {
        Run run = takesALog()
                ? Run.piping(
                        request, "trace", path.substring(path.lastIndexOf('/') + 1), LOG.toString(), "--request", "-")
                : Run.piping(request, COMMANDS.get(path), "-");
        return JsonMapper.shared().readTree(run.ok());
    }

    private boolean takesALog() {
        return path.startsWith("/v1/traces");
    }

    @Override
    public String toString() {
        return RECORDED.relativize(file).toString();
    }
}
