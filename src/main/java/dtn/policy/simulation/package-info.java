/**
 * Routing schemes, played one packet at a time over contacts that are drawn or recorded. Nothing here uses the
 * closed-form delivery models, so that each can check the other.
 */
@NullMarked
package dtn.policy.simulation;

import org.jspecify.annotations.NullMarked;
