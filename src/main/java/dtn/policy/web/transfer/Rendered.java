package dtn.policy.web.transfer;

import dtn.policy.api.json.JsonOutput;
import java.util.List;
import java.util.Map;

/**
 * An answer that is already JSON. A controller returns one to send cached bytes, or an answer that may be large.
 *
 * @param <T> the record that the JSON spells, for the OpenAPI file
 */
@SuppressWarnings("UnusedTypeParameter") // RecordSchemas reads it from the signature of the route.
public final class Rendered<T> {
    final List<byte[]> parts;
    final Map<String, String> headers;

    /** Refused as overload if the lease cannot grow to hold the answer while it is sent. */
    public Rendered(byte[] json, Lease lease) {
        this(List.of(json), Map.of());
        lease.coverAnswer(json.length);
    }

    private Rendered(List<byte[]> parts, Map<String, String> headers) {
        this.parts = parts;
        this.headers = headers;
    }

    public static <T> Rendered<T> of(T answer, Lease lease) {
        return new Rendered<>(JsonOutput.bytes(answer), lease);
    }

    /** Parts to send one after the other, which the caller has covered with its lease as it made them. */
    public static <T> Rendered<T> ofCovered(List<byte[]> parts) {
        return new Rendered<>(parts, Map.of());
    }

    /** With an ETag among the headers, a conditional GET gets a 304. */
    public Rendered<T> withHeaders(Map<String, String> sent) {
        return new Rendered<>(parts, sent);
    }
}
