package dtn.policy.gateway;

import com.upokecenter.cbor.CBORObject;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Bundles in the CBOR of RFC 9171, of kinds that the daemon's {@code /send} does not make. */
public final class RawBundles {
    private static final long CREATED_MILLIS = System.currentTimeMillis() - 946_684_800_000L;
    private static final int LIFETIME_MILLIS = 7_200_000;
    private static final int MUST_NOT_FRAGMENT = 4;

    private RawBundles() {}

    /** With a hop count. All have one time of creation, so those from one source have one id. */
    static byte[] of(String source, String destination, int hops, int payloadBytes) {
        return of(source, destination, CREATED_MILLIS, List.of(block(10, List.of(32, hops))), payloadBytes);
    }

    public static byte[] of(String source, String destination, long created, List<Object> blocks, int payloadBytes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(0x9f);
        out.writeBytes(encoded(List.of(
                7,
                MUST_NOT_FRAGMENT,
                0,
                endpoint(destination),
                endpoint(source),
                endpoint(source),
                List.of(created, 0),
                LIFETIME_MILLIS)));
        blocks.forEach(block -> out.writeBytes(encoded(block)));
        out.writeBytes(encoded(List.of(1, 1, 0, 0, new byte[payloadBytes])));
        out.write(0xff);
        return out.toByteArray();
    }

    public static Object block(int type, Object content) {
        return List.of(type, type, 0, 0, encoded(content));
    }

    public static Object endpoint(String text) {
        return List.of(1, text.equals("dtn:none") ? 0 : text.substring("dtn:".length()));
    }

    private static byte[] encoded(Object value) {
        return CBORObject.FromObject(value).EncodeToBytes();
    }
}
