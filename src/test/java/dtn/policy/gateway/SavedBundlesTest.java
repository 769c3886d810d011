package dtn.policy.gateway;

import static dtn.policy.gateway.Dtnd.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.gateway.dtn7.Dtn7Daemon;
import dtn.policy.gateway.journal.DurableFiles;
import dtn.policy.gateway.status.GatewayStatus;
import dtn.policy.testing.Needs;
import dtn.policy.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a real daemon held is there again after it, the disk or the clock has failed. */
@Needs("dtnd")
@SuppressWarnings("try") // A gateway works by being open.
class SavedBundlesTest {
    private static final String SINK = "dtn://sink/incoming";

    @TempDir
    Path folder;

    private static GatewayStatus awaitStatus(Dtnd node, Predicate<GatewayStatus> wanted) {
        return patiently().ignoreExceptions().until(() -> Gateway.statusOf(node.stateFolder()), wanted);
    }

    private static void awaitSaved(Dtnd node, int bundles) {
        awaitStatus(
                node, now -> now.bundles().held() == bundles && now.bundles().unsaved() == 0);
    }

    private static Path fileOf(Dtnd node, String id) {
        return node.stateFolder().resolve("bundles").resolve(DurableFiles.nameFor(id) + ".bundle");
    }

    private static void restart(Dtnd node) throws IOException {
        node.kill();
        node.start("external");
    }

    @Test
    void aFerryKeepsAThousandBundlesThatCameAtOnce() throws Exception {
        try (Dtnd source = new Dtnd(folder, "source", "epidemic");
                Dtnd ferry = new Dtnd(folder, "ferry", "external");
                RunningGateway gateway = RunningGateway.start(ferry).awaitControl()) {
            for (int i = 0; i < 1000; i++) {
                source.submit(SINK, 600, new byte[100]);
            }
            source.meet(ferry);
            Set<String> ids = patiently().until(ferry::held, held -> held.size() == 1000);
            long start = System.nanoTime();
            source.kill();
            patiently().until(() -> ids.stream().allMatch(id -> Files.exists(fileOf(ferry, id))));
            System.out.println("The last was saved " + (System.nanoTime() - start) / 1_000_000 + " ms after it came.");
            restart(ferry);
            patiently().until(ferry::held, ids::equals);
            awaitSaved(ferry, 1000);
        }
    }

    @Test
    void aLargeBundleComesBackAndOneThatCannotIsKeptAsideAndNotCountedAsHeld() throws Exception {
        byte[] large = RawBundles.of("dtn://other/", SINK, 1, 3 << 20);
        try (Dtnd ferry = new Dtnd(folder, "ferry", "external")) {
            String grown;
            String tooLarge;
            try (RunningGateway gateway = RunningGateway.start(ferry).awaitControl()) {
                ferry.push(RawBundles.of("dtn://other/", SINK, 1, 10));
                grown = ferry.received().get(0);
                tooLarge = ferry.send(SINK, 600, new byte[10]);
                awaitSaved(ferry, 2);
            }
            // The daemon takes such bundles only over tcp, so the files are swapped for what it would have saved.
            Files.write(fileOf(ferry, grown), large);
            Files.write(fileOf(ferry, tooLarge), RawBundles.of("dtn://ferry/", SINK, 0, 65 << 20));
            restart(ferry);
            try (RunningGateway gateway = RunningGateway.start(ferry).awaitLog("Given back to it: 1.")) {
                ByteArrayOutputStream back = new ByteArrayOutputStream();
                new Dtn7Daemon(URI.create(ferry.address())).download(grown, back);
                assertThat(back.toByteArray()).isEqualTo(large);
                assertThat(ferry.get("/status/eids")).doesNotContain("other");
                assertThat(awaitStatus(ferry, now -> now.counts().lost() == 1)
                                .bundles()
                                .held())
                        .isOne();
                assertThat(ferry.stateFolder().resolve("unrestored").toFile().listFiles())
                        .singleElement()
                        .matches(file -> file.length() > 65 << 20);
                assertThat(gateway.log()).containsOnlyOnce("Controlling").contains("64 MiB");
            }
        }
    }

    @Test
    void aFileThatTheDaemonAcceptsAndDiscardsIsKeptAside() throws Exception {
        try (Dtnd node = new Dtnd(folder, "node", "external")) {
            String id = node.send(SINK, 600, new byte[1]);
            try (RunningGateway gateway = RunningGateway.start(node)) {
                awaitSaved(node, 1);
            }
            byte[] expired = RawBundles.of("dtn://node/", SINK, 1, List.of(), 1);
            Files.write(fileOf(node, id), expired);
            restart(node);
            try (RunningGateway gateway = RunningGateway.start(node).awaitLog("did not take back")) {
                assertThat(node.stateFolder()
                                .resolve("unrestored")
                                .resolve(fileOf(node, id).getFileName()))
                        .hasBinaryContent(expired);
            }
        }
    }

    @Test
    void anEmptyJournalLosesNoBundleNorOneThatWaitsForAnApplication() throws Exception {
        try (Dtnd node = new Dtnd(folder, "node", "external")) {
            Set<String> ids =
                    Set.of(node.send(SINK, 600, new byte[1]), node.send("dtn://node/incoming", 600, new byte[1]));
            try (RunningGateway gateway = RunningGateway.start(node)) {
                patiently().until(() -> ids.stream().allMatch(id -> Files.exists(fileOf(node, id))));
            }
            Files.write(node.stateFolder().resolve("journal"), new byte[0]);
            restart(node);
            try (RunningGateway gateway = RunningGateway.start(node).awaitLog("journal.damaged-1")) {
                patiently().until(node::held, ids::equals);
                awaitSaved(node, 1);
                patiently().until(() -> node.get("/endpoint?incoming"), reply -> !reply.contains("Nothing"));
                patiently()
                        .until(() ->
                                node.stateFolder().resolve("bundles").toFile().list().length == 1);
            }
        }
    }

    @Test
    @Needs("faketime")
    void bundlesOutlastABootIn1970AndAJumpOfAYear() throws Exception {
        Path clock = folder.resolve("clock");
        setClock(clock, "+0");
        Map<String, String> faked = Map.of(
                "LD_PRELOAD",
                        Programs.shell("faketime -m -f +0 printenv LD_PRELOAD", folder)
                                .output()
                                .strip(),
                "FAKETIME_TIMESTAMP_FILE", clock.toString(),
                "FAKETIME_NO_CACHE", "1",
                "FAKETIME_FORCE_MONOTONIC_FIX", "0",
                "DONT_FAKE_MONOTONIC", "1");
        try (Dtnd node = new Dtnd(folder, "node", faked, "external")) {
            String id = node.send(SINK, 600, new byte[1]);
            try (RunningGateway before = RunningGateway.start(node)) {
                awaitSaved(node, 1);
            }
            node.kill();
            setClock(clock, "-" + (System.currentTimeMillis() / 1000 - 60));
            node.start("external");
            node.listAbsent("bus");
            try (RunningGateway gateway = RunningGateway.fork(node).awaitLog("Waiting for the clock")) {
                awaitStatus(node, now -> String.valueOf(now.problem()).contains("clock"));
                setClock(clock, "+0");
                patiently().until(node::held, Set.of(id)::equals);
                setClock(clock, "+1y");
                patiently().until(node::held, Set::isEmpty);
                awaitStatus(node, now -> now.inControl() && now.bundles().held() == 0);
                setClock(clock, "+0");
                patiently().until(node::held, Set.of(id)::equals);
                assertThat(node.stateFolder().resolve("contacts.csv")).content().doesNotContain("1970-");
            }
        }
    }

    private static void setClock(Path file, String offset) throws IOException {
        Files.move(Files.write(DurableFiles.draftOf(file), List.of(offset)), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
