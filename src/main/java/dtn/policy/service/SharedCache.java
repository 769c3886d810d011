package dtn.policy.service;

import java.util.Optional;

/**
 * A store that replicas share, behind each one's own cache. The bean is optional. Both methods are called on a
 * request's thread: they must be quick and never throw, so a fault counts as a miss.
 */
public interface SharedCache {
    /** The very bytes that were put under {@code id}: the kind of job, and a hash that covers the solver's version. */
    Optional<byte[]> get(String id);

    void put(String id, byte[] json);
}
