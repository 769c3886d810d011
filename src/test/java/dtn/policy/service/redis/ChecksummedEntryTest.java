package dtn.policy.service.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class ChecksummedEntryTest {
    private final byte[] answer = "{\"name\":\"自転車\",\"thresholds\":[0,30.04]}".getBytes(UTF_8);
    private final byte[] value = ChecksummedEntry.seal("ab12", answer);

    @Test
    void isJsonAndGivesTheSameBytesBack() {
        assertThat(JsonMapper.shared().readTree(value).get("answer"))
                .isEqualTo(JsonMapper.shared().readTree(answer));
        assertThat(ChecksummedEntry.open("ab12", value)).contains(answer);
    }

    @Test
    void doesNotOpenUnderAnotherId() {
        assertThat(ChecksummedEntry.open("ab13", value)).isEmpty();
    }

    @Test
    void doesNotOpenAfterAnyCutOrFlippedBit() {
        for (int at = 0; at < value.length; at++) {
            assertThat(ChecksummedEntry.open("ab12", Arrays.copyOf(value, at))).isEmpty();
            for (int bit = 0; bit < 8; bit++) {
                byte[] flipped = value.clone();
                flipped[at] ^= (byte) (1 << bit);
                assertThat(ChecksummedEntry.open("ab12", flipped)).isEmpty();
            }
        }
    }
}
