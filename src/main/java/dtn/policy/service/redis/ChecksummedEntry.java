package dtn.policy.service.redis;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * A value in Redis: {@code {"crc32c":"1a2b3c4d","answer":...}}. The checksum covers the id and the answer, so a value
 * that was cut, edited or filed under another id is never served, even if it is still valid JSON. The head has a fixed
 * length, so the answer comes out byte for byte, with no parsing.
 */
final class ChecksummedEntry {
    private static final int HEAD_BYTES = head("", new byte[0]).length;

    private ChecksummedEntry() {}

    static int sealedBytes(byte[] answer) {
        return HEAD_BYTES + answer.length + 1;
    }

    static byte[] seal(String id, byte[] answer) {
        return ByteBuffer.allocate(sealedBytes(answer))
                .put(head(id, answer))
                .put(answer)
                .put((byte) '}')
                .array();
    }

    /** The answer, or nothing if the value is not one that {@link #seal} made for this id. */
    static Optional<byte[]> open(String id, byte[] value) {
        if (value.length <= HEAD_BYTES || value[value.length - 1] != '}') {
            return Optional.empty();
        }
        byte[] answer = Arrays.copyOfRange(value, HEAD_BYTES, value.length - 1);
        boolean intact = Arrays.equals(value, 0, HEAD_BYTES, head(id, answer), 0, HEAD_BYTES);
        return intact ? Optional.of(answer) : Optional.empty();
    }

    private static byte[] head(String id, byte[] answer) {
        var checksum = new CRC32C();
        checksum.update(id.getBytes(US_ASCII));
        checksum.update(answer);
        String hex = HexFormat.of().toHexDigits((int) checksum.getValue());
        return ("{\"crc32c\":\"" + hex + "\",\"answer\":").getBytes(US_ASCII);
    }
}
