package dtn.policy.trace.read.bytes;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.function.IOSupplier;

/** A file as it was sent, which may be packed. */
@FunctionalInterface
public interface TraceSource {
    /** Opens it anew on each call. */
    InputStream get() throws IOException;

    /** The file's name, with or without folders. Empty if it has none. */
    default String name() {
        return "";
    }

    static TraceSource named(String name, IOSupplier<InputStream> content) {
        return new TraceSource() {
            @Override
            public InputStream get() throws IOException {
                return content.get();
            }

            @Override
            public String name() {
                return name;
            }
        };
    }
}
