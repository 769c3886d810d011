package dtn.policy.service.redis;

import static org.assertj.core.api.Assertions.assertThat;

import dtn.policy.testing.http.TestService;
import org.junit.jupiter.api.Test;

class RedisConfigurationTest {

    @Test
    void withoutAUrlThereIsNoRedis() {
        assertThat(TestService.shared().get("/actuator/prometheus").text())
                .contains("dtn_cache_misses_total")
                .doesNotContain("redis");
    }
}
