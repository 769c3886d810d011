package dtn.policy.web.transfer;

import java.util.List;

/**
 * An answer that is already JSON. A controller returns one to send cached bytes, or an answer that may be large.
 *
 * @param <T> the record that the JSON spells, for the OpenAPI file
 */
@SuppressWarnings("UnusedTypeParameter") // RecordSchemas reads it from the signature of the route.
public final class Rendered<T> {
    final List<byte[]> parts;

    /** Refused as overload if the lease cannot grow to hold the answer while it is sent. */
    public Rendered(byte[] json, Lease lease) {
        this(List.of(json));
        lease.coverAnswer(json.length);
    }

    private Rendered(List<byte[]> parts) {
        this.parts = parts;
    }

    /** Parts to send one after the other, which the caller has covered with its lease as it made them. */
    public static <T> Rendered<T> ofCovered(List<byte[]> parts) {
        return new Rendered<>(parts);
    }

    long length() {
        long sum = 0;
        for (byte[] part : parts) {
            sum += part.length;
        }
        return sum;
    }
}
