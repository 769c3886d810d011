package dtn.policy.gateway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.function.Failable;

/**
 * Compares the daemon's links under the guide's commands, as root. A bus meets the source for 4 s in every 24, and the
 * sink for 4 s in between. The source creates 32 bundles, one each 2 s, and may make one attempt for each.
 * One comes a tenth of a second after each cut, which is the worst moment.
 *
 * <p>Arguments: the links, such as {@code http tcp}. They run at the same time, for two minutes.
 */
public final class LinkStudy {
    private static final int BUNDLES = 32;
    private static final int BUNDLE_TICKS = 20;
    private static final int PERIOD_TICKS = 240;
    private static final int CONTACT_TICKS = 40;
    private static final int PERIODS = 4;
    private static final int TICK_MILLIS = 100;

    private LinkStudy() {}

    public static void main(String[] links) throws IOException {
        Path folder = Files.createTempDirectory("links");
        try {
            CompletableFuture.allOf(List.of(links).stream()
                            .map(link -> CompletableFuture.runAsync(
                                    () -> Failable.run(() -> play(link, folder.resolve(link))),
                                    task -> new Thread(task).start()))
                            .toArray(CompletableFuture[]::new))
                    .join();
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private static void play(String link, Path folder) throws IOException, InterruptedException {
        try (RadioNetwork network = new RadioNetwork(folder)) {
            for (String name : List.of("source", "bus", "sink")) {
                Host host = network.add(name);
                host.startDaemon(Guide.daemon(name.equals("sink")).replaceFirst("(-C \\S+ )+", "-C " + link + " "));
                if (!name.equals("sink")) {
                    Files.writeString(host.folder.resolve("rule.json"), Rules.json(Rules.spray(1)));
                    host.startGateway(Guide.ruleGateway());
                }
            }
            network.hosts().forEach(Host::awaitControl);
            long start = System.currentTimeMillis();
            for (int tick = 0; tick < (PERIODS + 1) * PERIOD_TICKS; tick++) {
                Thread.sleep(Math.max(0, start + (long) tick * TICK_MILLIS - System.currentTimeMillis()));
                move(network, tick % PERIOD_TICKS);
                if (tick % BUNDLE_TICKS == 1 && tick / BUNDLE_TICKS < BUNDLES) {
                    network.host("source").run(Guide.command("curl .*/send.*"));
                }
            }
            int failed = 0;
            int sent = 0;
            for (Host host : network.hosts()) {
                failed += host.failed().size();
                sent += host.sent().size();
            }
            System.out.printf(
                    "%s: %d of %d delivered, %d of %d sends failed.%n",
                    link, Set.copyOf(network.host("sink").delivered()).size(), BUNDLES, failed, failed + sent);
        }
    }

    private static void move(RadioNetwork network, int phase) throws IOException {
        if (phase % (PERIOD_TICKS / 2) == 0) {
            network.arrange(List.of(List.of("bus", phase == 0 ? "source" : "sink")));
        } else if (phase % (PERIOD_TICKS / 2) == CONTACT_TICKS) {
            network.arrange(List.of());
        }
    }
}
