package dtn.policy.gateway;

import dtn.policy.gateway.daemon.Daemon;
import dtn.policy.gateway.journal.DurableFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;

/**
 * Keeps a file of each bundle that the daemon holds, since a daemon that stores them in memory loses them when it
 * restarts. On each new connection call {@link #restore} first, and then {@link #follow} again and again.
 */
final class BundleSpool {
    private final Path folder;
    private final Daemon daemon;
    private final Consumer<String> log;

    /** The held bundles that have been saved, or found to be gone. */
    private final Set<String> settled = new HashSet<>();

    /** Those that the daemon did not list when last asked. */
    private Set<String> unlisted = Set.of();

    BundleSpool(Path folder, Daemon daemon, Consumer<String> log) {
        this.folder = folder;
        this.daemon = daemon;
        this.log = log;
    }

    /** Gives the daemon back what it should hold and does not, and removes all files of other bundles. */
    void restore(List<String> held) throws IOException, InterruptedException {
        Set<String> present = daemon.bundleIds();
        int restored = 0;
        int missing = 0;
        settled.clear();
        unlisted = Set.of();
        for (String id : held) {
            if (Files.exists(fileOf(id))) {
                settled.add(id);
            }
            if (!present.contains(id)) {
                missing++;
                restored += settled.contains(id) && daemon.restore(Files.readAllBytes(fileOf(id))) ? 1 : 0;
            }
        }
        if (missing > 0) {
            log.accept("Bundles that the daemon no longer had: " + missing + ". Given back to it: " + restored + ".");
        }
        Set<File> wanted = settled.stream().map(id -> fileOf(id).toFile()).collect(Collectors.toSet());
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .filter(file -> file.getName().matches("[0-9a-f]{32}\\.bundle(\\.new)?") && !wanted.contains(file))
                .forEach(FileUtils::deleteQuietly);
    }

    /** Saves the bundles that are new, and removes the files of those no longer held. */
    void follow(List<String> held) throws IOException, InterruptedException {
        Set<String> ended = new HashSet<>(settled);
        held.forEach(ended::remove);
        ended.forEach(this::discard);
        settled.removeAll(ended);
        for (String id : held) {
            if (!settled.contains(id)) {
                daemon.download(id).ifPresent(bundle -> DurableFiles.replace(fileOf(id), bundle));
                settled.add(id);
            }
        }
    }

    /**
     * Removes the files of bundles that someone deleted from the daemon, so that they do not come back. A bundle must
     * be missing twice, since once may be the answer of a daemon whose restart has not been noticed yet.
     */
    void discardDeleted() throws IOException, InterruptedException {
        Set<String> missing = new HashSet<>(settled);
        missing.removeAll(daemon.bundleIds());
        missing.stream().filter(unlisted::contains).forEach(this::discard);
        unlisted = missing;
    }

    private void discard(String id) {
        FileUtils.deleteQuietly(fileOf(id).toFile());
    }

    private Path fileOf(String id) {
        return folder.resolve(DurableFiles.nameFor(id) + ".bundle");
    }
}
