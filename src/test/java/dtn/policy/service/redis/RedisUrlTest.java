package dtn.policy.service.redis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lettuce.core.RedisCredentials;
import io.lettuce.core.RedisURI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedisUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            redis://app:Secret#@host:6379  | host     | 6379 | app | Secret#
            redis://my_redis:6380          | my_redis | 6380 |     |
            redis://:p@ss@my_redis         | my_redis | 6379 |     | p@ss
            redis://app:a/b+c?d:e=@host:1  | host     | 1    | app | a/b+c?d:e=
            redis://app:p%40ss%25@host/2   | host     | 6379 | app | p@ss%
            rediss://secret@[::1]:7000     | [::1]    | 7000 |     | secret
            """)
    void readsHostAndCredentials(String url, String host, int port, String user, String password) {
        RedisURI uri = RedisUrl.parse(url);
        RedisCredentials credentials =
                uri.getCredentialsProvider().resolveCredentials().block();

        assertThat(uri.getHost()).isEqualTo(host);
        assertThat(uri.getPort()).isEqualTo(port);
        assertThat(credentials.getUsername()).isEqualTo(user);
        assertThat(credentials.hasPassword() ? new String(credentials.getPassword()) : null)
                .isEqualTo(password);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "redis://host",
                "redis://[::1]:7000/",
                "rediss://app:secret@host:6380/3?clientName=dtn&verifyPeer=NONE",
                "redis-sentinel://:secret@one:26379,two:26379/1#main",
                "redis-socket:///run/redis.sock"
            })
    void agreesWithLettuceWhereThatIsRight(String url) {
        assertThat(RedisUrl.parse(url).toURI()).isEqualTo(RedisURI.create(url).toURI());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost:6379",
                "http://:secret@localhost",
                "redis://",
                "redis://app:secret",
                "redis://app:secret#host",
                "redis://app:secret@",
                "redis://:secret%@host",
                "redis://:secret@host:99999",
                "redis://:secret@host?clientName=a@b"
            })
    void aBadUrlIsRefusedWithoutQuotingItsPassword(String url) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RedisUrl.parse(url))
                .withMessageContaining("DTN_CACHE_REDIS_URL")
                .withMessageNotContaining("secret")
                .withNoCause();
    }
}
