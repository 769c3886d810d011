package dtn.policy.web.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dtn.policy.api.limits.Limits;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class RenderedConverterTest {
    @Test
    void givesUpOnAClientThatKeepsReadingTooSlowly() {
        Limits limits = Limits.from(Map.of("dtn.limits.max-transfer-seconds", "1")::get);
        Rendered<?> answer = Rendered.ofCovered(List.of(new byte[1_000_000]));
        SlowClient client = new SlowClient();

        assertThatIOException().isThrownBy(() -> new RenderedConverter(limits).write(answer, client));
        assertThat(client.size()).isBetween(1, 500_000);
    }

    private static final class SlowClient extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            super.write(bytes, offset, length);
        }
    }
}
