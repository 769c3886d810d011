/** What a shared server adds to the engine: the cache, admission and metrics. */
@NullMarked
package dtn.policy.service;

import org.jspecify.annotations.NullMarked;
