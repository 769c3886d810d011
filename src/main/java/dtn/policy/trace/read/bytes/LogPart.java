package dtn.policy.trace.read.bytes;

import java.io.IOException;
import java.io.InputStream;

/**
 * One log, sent by itself or in a zip archive.
 *
 * @param name its file's name with any folders, or empty
 * @param lines those that are not empty
 */
public record LogPart(String name, int lines, TraceSource packed) {
    /** The unpacked bytes, in a stream that supports marks. Each call starts anew. */
    public InputStream open() throws IOException {
        return Packing.unpack(packed);
    }
}
