package dtn.policy.trace.read.bytes;

import dtn.policy.trace.read.options.BadTraceException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** The one file in a zip archive. Folders, a read-me, a licence and what macOS adds do not count. */
final class ZipContent extends ProxyInputStream {
    private static final Pattern EXTRA = Pattern.compile(
            "(?is).*/|__MACOSX/.*|(?:.*/)?(?:\\.DS_Store|\\._[^/]*|(?:readme|licen[cs]e)(?:\\.[^/]*)?)");
    private static final int MAX_EXTRAS = 100;
    private static final int MAX_EXTRA_BYTES = 1 << 20;

    private final ZipInputStream zip;
    private final String name;
    private int extras;

    private ZipContent(ZipInputStream zip) throws IOException {
        super(zip);
        this.zip = zip;
        String first = nextFile();
        if (first == null) {
            throw new BadTraceException(
                    "The zip archive holds no log, or is cut short. Pack it again, or send the log unpacked.");
        }
        if (first.matches("\\[Content_Types].xml|mimetype|(?:_rels|docProps|xl)/.*")) {
            throw new BadTraceException("The file is a workbook. Save the contacts as one CSV file.");
        }
        name = first;
    }

    static InputStream open(InputStream packed) throws IOException {
        return new ZipContent(new ZipInputStream(packed, StandardCharsets.ISO_8859_1));
    }

    /** Whether a second file follows shows only at the end of the first. */
    @Override
    protected void afterRead(int bytes) throws IOException {
        String second = bytes < 0 ? nextFile() : null;
        if (second != null) {
            throw new BadTraceException("The zip archive holds more than one file: " + BadTraceException.quote(name)
                    + " and " + BadTraceException.quote(second) + ". Send each log as a part of its own.");
        }
    }

    private @Nullable String nextFile() throws IOException {
        try {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!EXTRA.matcher(entry.getName()).matches() || ++extras > MAX_EXTRAS) {
                    return entry.getName();
                }
                if (zip.skip(MAX_EXTRA_BYTES) == MAX_EXTRA_BYTES) {
                    throw new BadTraceException("The zip archive holds the large file "
                            + BadTraceException.quote(entry.getName()) + ". Pack the log alone.");
                }
            }
            return null;
        } catch (IllegalArgumentException e) {
            throw new ZipException("A name is not UTF-8.");
        }
    }
}
