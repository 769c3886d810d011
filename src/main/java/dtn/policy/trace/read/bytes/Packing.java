package dtn.policy.trace.read.bytes;

import dtn.policy.trace.read.options.BadTraceException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** Tells by its first bytes how a file is packed. */
public final class Packing {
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

    private Packing() {}

    static boolean isZip(TraceSource file) throws IOException {
        try (InputStream in = new BufferedInputStream(file.get())) {
            return peek(in).startsWith(ZIP);
        }
    }

    /** Undoes gzip, and refuses any other packing. */
    static InputStream unpack(TraceSource file) throws IOException {
        InputStream in = new BufferedInputStream(file.get(), BUFFER_BYTES);
        try {
            if (peek(in).startsWith(GZIP)) {
                in = new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES), BUFFER_BYTES);
            }
            String head = peek(in);
            OTHER_SIGNATURES.forEach((signature, kind) -> refuseIf(head.startsWith(signature), kind));
            refuseIf(head.startsWith(GZIP) || head.startsWith(ZIP), "packed twice");
            refuseIf(head.startsWith("ustar", TAR_SIGNATURE_AT) && head.indexOf(0) >= 0, "a tar archive");
            return in;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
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
