package dtn.policy.service;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/**
 * The replica's own cache.
 *
 * @param maxSize the heap for cached answers; by default an eighth of it
 */
@ConfigurationProperties("dtn.cache")
record CacheSettings(@Nullable DataSize maxSize) {
    long maxBytes() {
        return maxSize == null ? Runtime.getRuntime().maxMemory() / 8 : maxSize.toBytes();
    }
}
