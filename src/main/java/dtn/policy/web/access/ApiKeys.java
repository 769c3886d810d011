package dtn.policy.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.security.core.token.Sha512DigestUtils;

/**
 * The configured API keys. Only their digests are kept, and every one is compared in full, so the time a check takes
 * tells nothing about a key's length, its content or its place in the list.
 */
final class ApiKeys {
    private static final Pattern FITS_A_HEADER = Pattern.compile("[!-~]+");

    private final List<byte[]> digests = new ArrayList<>();

    /** Refuses an empty entry too: {@code "$A,$B"} with both unset must not open the service. */
    ApiKeys(List<String> keys) {
        for (String key : keys) {
            if (!FITS_A_HEADER.matcher(key).matches()) {
                throw new IllegalArgumentException(
                        "Key %d of DTN_API_KEYS is empty or holds a space or a character outside printable ASCII."
                                .formatted(digests.size() + 1));
            }
            digests.add(digest(key));
        }
    }

    boolean required() {
        return !digests.isEmpty();
    }

    boolean accepts(String key) {
        byte[] offered = digest(key);
        boolean found = false;
        for (byte[] known : digests) {
            found |= MessageDigest.isEqual(known, offered);
        }
        return found;
    }

    private static byte[] digest(String key) {
        return Sha512DigestUtils.sha(key.getBytes(UTF_8));
    }
}
