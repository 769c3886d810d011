package dtn.policy.gateway.journal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.SystemUtils;

/** Writes files so that a crash or a power cut leaves either the old content or the new. */
public final class DurableFiles {
    private DurableFiles() {}

    /** Fails with {@link #cannotWrite}, as the two steps that it is made of do. */
    public static void replace(Path file, byte[] content) {
        writeDraft(file, content, false);
        publishDraft(file);
    }

    /** Writes beside the file, and waits for the disk. */
    static void writeDraft(Path file, byte[] content, boolean append) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            try (FileOutputStream out = new FileOutputStream(draftOf(file).toFile(), append)) {
                out.write(content);
                out.getFD().sync();
            }
        } catch (IOException e) {
            FileUtils.deleteQuietly(draftOf(file).toFile());
            throw cannotWrite(file, e);
        }
    }

    /** Waits until a file that was written is on the disk. */
    public static void sync(Path file) throws IOException {
        try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
            out.getFD().sync();
        }
    }

    public static void publishDraft(Path file) {
        try {
            Files.move(draftOf(file), file, ATOMIC_MOVE);
            syncFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    public static Path draftOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".new");
    }

    /** A file name that stands for any text. */
    public static String nameFor(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }

    /** The failure that stops a gateway, in words for its operator. */
    public static UncheckedIOException cannotWrite(Path file, IOException cause) {
        String reason = cause instanceof AccessDeniedException ? "Permission denied" : cause.getMessage();
        return new UncheckedIOException(
                "Cannot write " + file + ": " + reason + ". The gateway has stopped, since it gives no copy that it"
                        + " cannot record. If the disk is full, free some space. Then start it again with the same state folder.",
                cause);
    }

    /** A rename lasts through a power cut only once its folder is on the disk. Windows cannot open a folder. This kind of channel is the one that an interrupt does not make fail. */
    public static void syncFolder(Path path) throws IOException {
        if (!SystemUtils.IS_OS_WINDOWS) {
            try (AsynchronousFileChannel folder = AsynchronousFileChannel.open(path)) {
                folder.force(true);
            }
        }
    }
}
