/** Forwarding rules as JSON, and the request for the best rule on a network. */
@NullMarked
package dtn.policy.api.rule;

import org.jspecify.annotations.NullMarked;
