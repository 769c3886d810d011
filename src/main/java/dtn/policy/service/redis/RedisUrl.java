package dtn.policy.service.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lettuce.core.RedisURI;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the URL of Redis. Lettuce reads it through {@link java.net.URI}, which gives up on a host with an underscore
 * and on a password with {@code @}, {@code #} or {@code /}, and may then take the password for the host and log it. So
 * the credentials and the host are taken out here, and Lettuce sees only the rest.
 */
final class RedisUrl {
    /** The credentials reach to the last {@code @}. */
    private static final Pattern URL =
            Pattern.compile("(?<scheme>[a-z+-]+://)(?:(?:(?<user>[^:]*):)?(?<password>.*)@)?(?<address>[^@]+)");

    private static final Pattern ONE_SERVER =
            Pattern.compile("(?<host>[\\w.-]+|\\[[\\w:.%]+])(?<rest>(:\\d+)?(/\\d*)?(\\?\\w+=[^#]*)?)");

    /** An {@code @} after this may as well belong to an option, and then the password would go to a wrong host. */
    private static final Pattern OPTION = Pattern.compile("\\?\\w+=.*@");

    private RedisUrl() {}

    /** Throws an {@link IllegalArgumentException} that quotes no part of the URL. */
    static RedisURI parse(String url) {
        try {
            Matcher parts = match(URL, url.strip());
            if (OPTION.matcher(url).find()) {
                throw new IllegalArgumentException("ambiguous");
            }
            RedisURI uri = locate(parts.group("scheme"), parts.group("address"));
            String user = decode(parts.group("user"));
            String password = decode(parts.group("password"));
            if (!password.isEmpty() && user.isEmpty()) {
                uri.setAuthentication(password);
            } else if (!password.isEmpty()) {
                uri.setAuthentication(user, password);
            }
            return uri;
        } catch (RuntimeException mayQuoteThePassword) {
            throw new IllegalArgumentException("DTN_CACHE_REDIS_URL must look like redis://host:6379 or"
                    + " rediss://user:password@host:6379/0. In a password, write % as %25 and ? as %3F.");
        }
    }

    private static RedisURI locate(String scheme, String address) {
        if (scheme.contains("sentinel") || scheme.contains("socket")) {
            return RedisURI.create(scheme + address);
        }
        Matcher server = match(ONE_SERVER, address);
        RedisURI uri = RedisURI.create(scheme + "localhost" + server.group("rest"));
        uri.setHost(server.group("host"));
        return uri;
    }

    private static Matcher match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("malformed");
        }
        return matcher;
    }

    /** Only in a form does a plus stand for a space. */
    private static String decode(@Nullable String text) {
        return text == null ? "" : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }
}
