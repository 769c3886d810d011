package dtn.policy.gateway;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A source, three relays and a sink, each a real daemon. */
final class DaemonNetwork implements AutoCloseable {
    static final List<String> RELAYS = List.of("bus1", "bus2", "walker");

    private final Map<String, Dtnd> nodes = new LinkedHashMap<>();
    private final List<RunningGateway> gateways = new ArrayList<>();
    private final List<String> bundles = new ArrayList<>();

    /** What became of a bundle. */
    record Fate(List<String> copies, boolean delivered) {
        @Override
        public String toString() {
            return String.join("+", copies) + (delivered ? ", delivered" : ", lost");
        }
    }

    void start(Path folder, String... routing) throws IOException {
        for (String name :
                Stream.concat(Stream.of("source", "sink"), RELAYS.stream()).toList()) {
            nodes.put(name, new Dtnd(folder, name, routing));
        }
    }

    void control(Path rule) {
        nodes.values().forEach(node -> gateways.add(RunningGateway.start(node, "--rule", rule.toString())));
        gateways.forEach(RunningGateway::awaitControl);
    }

    Dtnd node(String name) {
        return nodes.get(name);
    }

    void createBundle(int lifetimeSeconds) throws IOException, InterruptedException {
        bundles.add(node("source").send("dtn://sink/incoming", lifetimeSeconds, new byte[100]));
    }

    /** In order of creation. */
    List<String> bundles() {
        return bundles;
    }

    List<Fate> fates() throws IOException {
        List<Fate> fates = new ArrayList<>();
        for (String id : bundles) {
            List<String> copies = new ArrayList<>();
            for (String relay : RELAYS) {
                node(relay).received().stream().filter(id::equals).forEach(copy -> copies.add(relay));
            }
            fates.add(new Fate(copies, node("sink").delivered().contains(id)));
        }
        return fates;
    }

    void awaitAllExpired() {
        for (Dtnd node : nodes.values()) {
            if (!node.name.equals("sink")) {
                Dtnd.patiently().until(node::held, Set::isEmpty);
            }
        }
    }

    @Override
    public void close() {
        gateways.forEach(RunningGateway::close);
        nodes.values().forEach(Dtnd::close);
    }
}
