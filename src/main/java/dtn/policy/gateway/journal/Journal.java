package dtn.policy.gateway.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtn.policy.api.json.JsonOutput;
import dtn.policy.api.message.Messages;
import dtn.policy.network.NotDoableException;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;

/**
 * A write-ahead log in a text file. The first line names the version. Each other line is one record: the CRC-32C of its
 * JSON in eight hex digits, a space, and the JSON.
 *
 * <p>Call {@link #read} and then {@link #beginRewrite} once, which also removes a torn last record. After that, {@link
 * #append}, and rewrite again whenever {@link #isOvergrown}. A failed write ends all writing, so that only the last
 * record can ever be torn.
 */
public final class Journal<R> implements AutoCloseable {
    public static final int VERSION = 1;

    private static final String TITLE = "dtn-policy gateway journal, version ";
    private static final int CHECKSUM_DIGITS = 8;
    private static final long MIN_BYTES_TO_COMPACT = 1 << 20;

    private final Path file;
    private final Class<R> type;
    private final IOFunction<Path, FileOutputStream> appender;
    private @Nullable FileOutputStream out;
    private @Nullable UncheckedIOException failure;
    private @Nullable ByteArrayOutputStream sinceSnapshot;
    private long bytes;
    private long compactedBytes;

    public Journal(Path file, Class<R> type) {
        this(file, type, path -> new FileOutputStream(path.toFile(), true));
    }

    /** {@code appender} opens the file for appending. */
    public Journal(Path file, Class<R> type, IOFunction<Path, FileOutputStream> appender) {
        this.file = file;
        this.type = type;
        this.appender = appender;
    }

    /**
     * The records in order, or none if there is no file yet.
     *
     * @throws NotDoableException if the file has another version, or is damaged before its last record
     */
    public List<R> read(Consumer<String> log) throws IOException {
        if (Files.notExists(file)) {
            return List.of();
        }
        List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
        checkVersion(lines.isEmpty() ? "" : lines.get(0));
        List<R> records = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i);
            String json = line.substring(Math.min(line.length(), CHECKSUM_DIGITS + 1));
            if (line.startsWith(checksum(json.getBytes(UTF_8)) + " ")) {
                records.add(JsonOutput.MAPPER.readValue(json, type));
            } else if (i == lines.size() - 1) {
                log.accept("The last record of " + file + " is torn, and was left out.");
            } else {
                throw new NotDoableException("Line " + (i + 1) + " of " + file + " is damaged, so copies may have been"
                        + " given that it no longer shows. To go on with what the other lines hold, delete that line.");
            }
        }
        return records;
    }

    /**
     * Once this returns, the record survives the end of the process.
     *
     * @param sync whether it must survive a power cut too, which takes a wait for the disk
     */
    public synchronized void append(R record, boolean sync) {
        byte[] line = line(record);
        write(() -> {
            FileOutputStream stream = Objects.requireNonNull(out, "The journal is not open");
            stream.write(line);
            if (sync) {
                stream.getFD().sync();
            }
        });
        bytes += line.length;
        if (sinceSnapshot != null) {
            sinceSnapshot.writeBytes(line);
        }
    }

    /** Whether the file has doubled since it was last rewritten, and is large enough for that to matter. */
    public synchronized boolean isOvergrown() {
        return sinceSnapshot == null && bytes > Math.max(MIN_BYTES_TO_COMPACT, 2 * compactedBytes);
    }

    /**
     * Begins to replace the file by records that stand for all so far. The slow part is returned, for the caller to run
     * without its own locks. Appending goes on meanwhile, and what is appended follows these records into the new file.
     */
    public synchronized Runnable beginRewrite(List<R> records) {
        ByteArrayOutputStream tail = new ByteArrayOutputStream();
        sinceSnapshot = tail;
        return () -> {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            content.writeBytes((TITLE + VERSION + "\n").getBytes(UTF_8));
            records.forEach(record -> content.writeBytes(line(record)));
            DurableFiles.writeDraft(file, content.toByteArray(), false);
            endRewrite(content.size(), tail);
        };
    }

    private synchronized void endRewrite(long snapshotBytes, ByteArrayOutputStream tail) {
        write(() -> {
            DurableFiles.writeDraft(file, tail.toByteArray(), true);
            close();
            DurableFiles.publishDraft(file);
            out = appender.apply(file);
        });
        sinceSnapshot = null;
        compactedBytes = snapshotBytes;
        bytes = snapshotBytes + tail.size();
    }

    @Override
    public synchronized void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }

    private void write(IORunnable writing) {
        if (failure != null) {
            throw failure;
        }
        try {
            writing.run();
        } catch (IOException e) {
            failure = DurableFiles.cannotWrite(file, e);
            throw failure;
        } catch (UncheckedIOException e) {
            failure = e;
            throw e;
        }
    }

    private void checkVersion(String firstLine) {
        if (!firstLine.startsWith(TITLE)) {
            throw new NotDoableException(file + " is not a gateway's journal. Choose another state folder.");
        }
        if (!firstLine.equals(TITLE + VERSION)) {
            throw new NotDoableException(file + " has version " + Messages.shorten(firstLine.substring(TITLE.length()))
                    + ", and this release reads version " + VERSION + ". Use the release that wrote it.");
        }
    }

    private static byte[] line(Object record) {
        byte[] json = JsonOutput.bytes(record);
        return ByteBuffer.allocate(CHECKSUM_DIGITS + json.length + 2)
                .put((checksum(json) + " ").getBytes(UTF_8))
                .put(json)
                .put((byte) '\n')
                .array();
    }

    private static String checksum(byte[] json) {
        CRC32C crc = new CRC32C();
        crc.update(json);
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
