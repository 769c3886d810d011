package dtn.policy.trace.read.bytes;

import dtn.policy.trace.read.options.BadTraceException;
import dtn.policy.trace.read.options.TraceLimits;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * A file that is known to be within the limits. Measuring it is a quick first pass that holds nothing in memory, so an
 * oversized or damaged file is refused before any row is parsed, and the arrays for the rows are allocated once.
 */
public final class TraceFile {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String GZIP = "\u001f\u008b";
    private static final String ZIP = "PK\u0003\u0004";
    private static final Map<String, String> OTHER_SIGNATURES = Map.of(
            "\u00d0\u00cf\u0011\u00e0", "a workbook",
            "BZh9", "packed with bzip2",
            "\u00fd7zXZ", "packed with xz",
            "(\u00b5/\u00fd", "packed with Zstandard",
            "7z\u00bc\u00af", "a 7z archive",
            "PAR1", "a Parquet file");
    private static final int TAR_SIGNATURE_AT = 257;

    private final TraceSource content;
    private final TraceLimits limits;
    private final int lines;

    private TraceFile(TraceSource content, TraceLimits limits, int lines) {
        this.content = content;
        this.limits = limits;
        this.lines = lines;
    }

    /** Measures the parts of a log, which share the limits. Each supplier opens its part anew on each call. */
    public static List<TraceFile> measure(List<TraceSource> parts, TraceLimits limits) {
        List<TraceFile> files = new ArrayList<>();
        Size total = new Size();
        for (TraceSource content : parts) {
            try {
                files.add(new TraceFile(content, limits, countLines(content, limits, total)));
            } catch (BadTraceException bad) {
                throw bad.inPart(files.size() + 1, parts.size(), content.name());
            }
        }
        return files;
    }

    /** Of the parts so far. */
    private static final class Size {
        long bytes;
        long lines;
    }

    private static int countLines(TraceSource content, TraceLimits limits, Size total) {
        try (InputStream packed = content.get();
                InputStream in = unpack(packed)) {
            return countLines(in, limits, total);
        } catch (ZipException | EOFException e) {
            throw new BadTraceException(
                    "The gzip file or zip archive is damaged, encrypted or cut short. Pack it again, or send it unpacked.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines that are not empty: no file has more rows. */
    public int lines() {
        return lines;
    }

    public TraceLimits limits() {
        return limits;
    }

    /** The unpacked bytes, in a stream that supports marks. */
    public InputStream open() throws IOException {
        return unpack(content.get());
    }

    private static int countLines(InputStream in, TraceLimits limits, Size total) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        long before = total.lines;
        boolean inLine = false;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; i < read; i++) {
                byte next = buffer[i];
                if (next == '\n' || next == '\r') {
                    inLine = false;
                } else if (!inLine && next != 0) { // Zeros pad the line ends of UTF-16.
                    inLine = true;
                    total.lines++;
                }
            }
            total.bytes += read;
            if (total.bytes > limits.unpackedBytes()) {
                throw new TraceLimits.ExceededException(TraceLimits.Kind.UNPACKED_BYTES);
            }
            if (total.lines > limits.lines()) {
                throw new TraceLimits.ExceededException(TraceLimits.Kind.LINES);
            }
        }
        return (int) (total.lines - before);
    }

    private static InputStream unpack(InputStream packed) throws IOException {
        InputStream in = new BufferedInputStream(packed, BUFFER_BYTES);
        if (peek(in).startsWith(ZIP)) {
            in = new BufferedInputStream(ZipContent.open(in), BUFFER_BYTES);
        }
        if (peek(in).startsWith(GZIP)) {
            in = new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES), BUFFER_BYTES);
        }
        String head = peek(in);
        OTHER_SIGNATURES.forEach((signature, kind) -> refuseIf(head.startsWith(signature), kind));
        refuseIf(head.startsWith(GZIP) || head.startsWith(ZIP), "packed twice");
        refuseIf(head.startsWith("ustar", TAR_SIGNATURE_AT) && head.indexOf(0) >= 0, "a tar archive");
        return in;
    }

    private static void refuseIf(boolean found, String kind) {
        if (found) {
            throw new BadTraceException("The file is " + kind
                    + ". Send the contacts as one text or CSV file, plain or packed with gzip or zip.");
        }
    }

    /** The first bytes as characters, leaving the stream where it was. */
    public static String peek(InputStream in) throws IOException {
        int length = 512;
        in.mark(length);
        byte[] head = in.readNBytes(length);
        in.reset();
        return new String(head, StandardCharsets.ISO_8859_1);
    }
}
