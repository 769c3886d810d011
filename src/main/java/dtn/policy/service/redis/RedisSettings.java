package dtn.policy.service.redis;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The shared cache's settings, but for its URL, which may hold a password and so stays out of binding reports.
 *
 * @param timeoutMillis the longest that a request waits for Redis
 * @param expirySeconds how long Redis keeps an answer
 */
@ConfigurationProperties("dtn.cache.redis")
record RedisSettings(
        @DefaultValue("50") int timeoutMillis,
        @DefaultValue("86400") int expirySeconds) {
    RedisSettings {
        requirePositive("DTN_CACHE_REDIS_TIMEOUT_MILLIS", timeoutMillis);
        requirePositive("DTN_CACHE_REDIS_EXPIRY_SECONDS", expirySeconds);
    }

    Duration timeout() {
        return Duration.ofMillis(timeoutMillis);
    }

    Duration expiry() {
        return Duration.ofSeconds(expirySeconds);
    }

    private static void requirePositive(String setting, int value) {
        if (value < 1) {
            throw new IllegalArgumentException(setting + " is " + value + " and must be at least 1.");
        }
    }
}
