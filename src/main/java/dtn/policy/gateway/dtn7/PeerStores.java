package dtn.policy.gateway.dtn7;

import dtn.policy.api.json.JsonOutput;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;

/** Asks other daemons which bundles they have had, on the web port that their {@code http} layer uses. For one thread. */
final class PeerStores {
    /** About 900 ids. A longer list would cost the link more than the copies that it saves. */
    private static final int MAX_BYTES = 64 << 10;

    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    /** A daemon remembers every bundle that it has deleted, so its whole list stays too long once it is. */
    private final Set<URI> tooLong = new HashSet<>();

    /** All that it has had, or else those that it holds, or else none. */
    Set<String> idsAt(URI daemon) throws IOException {
        WebPort port = new WebPort(daemon, TIMEOUT);
        Optional<Set<String>> all = tooLong.contains(daemon) ? Optional.empty() : ids(port, "/status/store");
        if (all.isPresent()) {
            return all.get();
        }
        tooLong.add(daemon);
        return ids(port, "/status/bundles").orElse(Set.of());
    }

    /** The whole list has the bundle's constraints in braces after each id. */
    private static Optional<Set<String>> ids(WebPort port, String path) throws IOException {
        return port.call(path, null, answer -> {
            if (answer.status() != 200 || answer.bytes() > MAX_BYTES) {
                return Optional.empty();
            }
            try {
                return Optional.of(JsonOutput.MAPPER
                        .readTree(answer.body().readNBytes(MAX_BYTES))
                        .valueStream()
                        .map(entry -> idOf(entry.asString("")))
                        .collect(Collectors.toUnmodifiableSet()));
            } catch (JacksonException notAList) {
                return Optional.empty();
            }
        });
    }

    /** Peers list mostly the same ids, so each is kept once. */
    private static String idOf(String entry) {
        int brace = entry.lastIndexOf(" {");
        return (brace < 0 ? entry : entry.substring(0, brace)).intern();
    }
}
