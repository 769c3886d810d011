/** An append-only file of checksummed records that survives a crash. */
@NullMarked
package dtn.policy.gateway.journal;

import org.jspecify.annotations.NullMarked;
