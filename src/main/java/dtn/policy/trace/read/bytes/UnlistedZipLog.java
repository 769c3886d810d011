package dtn.policy.trace.read.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The one log in a zip archive whose directory is missing or damaged. Its checksum shows that it is whole. Of several logs, only
 * the directory could show that none is missing, so those are refused.
 */
final class UnlistedZipLog extends ProxyInputStream {
    private static final int MAX_EXTRAS = 100;
    private static final int MAX_EXTRA_BYTES = 1 << 20;

    private final ZipInputStream zip;
    private int extras;

    private UnlistedZipLog(ZipInputStream zip) {
        super(zip);
        this.zip = zip;
    }

    static TraceSource in(TraceSource archive) throws IOException {
        try (UnlistedZipLog log = atStart(archive)) {
            String name = log.nextFile();
            if (name == null) {
                throw new ZipException("It holds no log.");
            }
            ZipLogs.refuseWorkbook(name);
            return TraceSource.named(name, () -> open(archive));
        }
    }

    private static InputStream open(TraceSource archive) throws IOException {
        UnlistedZipLog log = atStart(archive);
        try {
            log.nextFile();
            return log;
        } catch (IOException | RuntimeException e) {
            log.close();
            throw e;
        }
    }

    private static UnlistedZipLog atStart(TraceSource archive) throws IOException {
        return new UnlistedZipLog(new ZipInputStream(archive.get(), StandardCharsets.ISO_8859_1));
    }

    /** Whether a second file follows shows only at the end of the first. */
    @Override
    protected void afterRead(int bytes) throws IOException {
        if (bytes < 0 && nextFile() != null) {
            throw new ZipException("It holds several logs.");
        }
    }

    private @Nullable String nextFile() throws IOException {
        try {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!ZipLogs.EXTRA.matcher(entry.getName()).matches()) {
                    return entry.getName();
                }
                if (++extras > MAX_EXTRAS || zip.skip(MAX_EXTRA_BYTES) == MAX_EXTRA_BYTES) {
                    throw new ZipException("It holds too much besides a log.");
                }
            }
            return null;
        } catch (IllegalArgumentException e) {
            throw new ZipException("A name is not UTF-8.");
        }
    }
}
