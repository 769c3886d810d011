/** The cache that replicas share, in Redis. The service answers the same without it. */
@NullMarked
package dtn.policy.service.redis;

import org.jspecify.annotations.NullMarked;
