package dtn.policy.service.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dtn.policy.testing.http.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RedisConfigurationTest {
    @ParameterizedTest
    @ValueSource(strings = {"localhost:6379", "http://:secret@localhost", "redis://:secret word@localhost", "redis://"})
    void aBadUrlIsRefusedWithoutQuotingItsPassword(String url) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RedisConfiguration.parse(url))
                .withMessageContaining("DTN_CACHE_REDIS_URL")
                .withMessageNotContaining("secret")
                .withNoCause();
    }

    @Test
    void withoutAUrlThereIsNoRedis() {
        assertThat(TestService.shared().get("/actuator/prometheus").text())
                .contains("dtn_cache_misses_total")
                .doesNotContain("redis");
    }
}
