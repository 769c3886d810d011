package dtn.policy.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtn.policy.gateway.journal.DurableFiles;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes the node's contacts as {@code time,nodeA,nodeB,state}, which the routes under {@code /v1/traces} read. Names
 * must need no quotes. A full log moves to a second file, whose earlier content goes.
 *
 * <p>The file's time of change is kept current while a contact is open, so that after a crash the next run can end that
 * contact when it was last seen.
 */
final class ContactLog {
    static final long MAX_BYTES = 16 << 20;

    private static final String HEADER = "time,nodeA,nodeB,state\n";
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    private final Path file;
    private final InstantSource clock;
    private final long maxBytes;

    /** Each as its two names with a comma between. */
    private Set<String> open = new TreeSet<>();

    private Instant written = Instant.MIN;

    ContactLog(Path file, InstantSource clock, long maxBytes) throws IOException {
        this.file = file;
        this.clock = clock;
        this.maxBytes = maxBytes;
        if (Files.exists(file)) {
            recover();
        }
    }

    synchronized void record(String node, Set<String> peers) {
        Set<String> pairs =
                peers.stream().map(peer -> node + "," + peer).collect(Collectors.toCollection(TreeSet::new));
        Instant now = clock.instant();
        try {
            if (!pairs.equals(open) || (!open.isEmpty() && now.isAfter(written.plus(HEARTBEAT)))) {
                if (Files.exists(file) && Files.size(file) > maxBytes) {
                    change(Set.of(), now);
                    Files.move(
                            file,
                            file.resolveSibling("older-" + file.getFileName()),
                            StandardCopyOption.REPLACE_EXISTING);
                }
                change(pairs, now);
            }
        } catch (IOException e) {
            throw DurableFiles.cannotWrite(file, e);
        }
    }

    private void change(Set<String> pairs, Instant time) throws IOException {
        StringBuilder lines = new StringBuilder();
        if (Files.notExists(file) || Files.size(file) == 0) {
            lines.append(HEADER);
            open = Set.of();
        }
        String stamp = TIME.format(time);
        open.stream()
                .filter(pair -> !pairs.contains(pair))
                .forEach(pair -> lines.append(stamp + "," + pair + ",down\n"));
        pairs.stream().filter(pair -> !open.contains(pair)).forEach(pair -> lines.append(stamp + "," + pair + ",up\n"));
        try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
            out.write(lines.toString().getBytes(UTF_8));
        }
        Files.setLastModifiedTime(file, FileTime.from(time));
        open = pairs;
        written = time;
    }

    /** Cuts off a torn last line, and ends the contacts that a crash left open. */
    private void recover() throws IOException {
        Instant lastSeen = Files.getLastModifiedTime(file).toInstant();
        byte[] content = Files.readAllBytes(file);
        int whole = ArrayUtils.lastIndexOf(content, (byte) '\n') + 1;
        try (RandomAccessFile cut = new RandomAccessFile(file.toFile(), "rw")) {
            cut.setLength(whole);
        }
        new String(content, 0, whole, UTF_8).lines().forEach(line -> {
            String pair = StringUtils.substringBeforeLast(StringUtils.substringAfter(line, ","), ",");
            if (line.endsWith(",up")) {
                open.add(pair);
            } else {
                open.remove(pair);
            }
        });
        change(Set.of(), lastSeen);
    }
}
