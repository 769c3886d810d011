package dtn.policy.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.RecordedLog;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;

class OpenServiceWarningTest {
    @ParameterizedTest
    @CsvSource({"0.0.0.0,,true", "::,,true", ",,true", "0.0.0.0,key,false", "127.0.0.1,,false", "::1,,false"})
    void warnsOnlyBeyondLoopbackWithNoKey(String address, String key, boolean warns) throws Exception {
        var server = new ServerProperties();
        server.setAddress(address == null ? null : InetAddress.getByName(address));
        var keys = new ApiKeys(key == null ? List.of() : List.of(key));

        try (var log = new RecordedLog()) {
            new AccessConfiguration().openServiceWarning(keys, server).run(new DefaultApplicationArguments());
            assertThat(log.text().contains("Set DTN_API_KEYS")).isEqualTo(warns);
        }
    }
}
