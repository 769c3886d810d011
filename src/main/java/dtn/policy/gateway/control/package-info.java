/** What the gateway decides and remembers. It knows no daemon, socket or wall clock. */
@NullMarked
package dtn.policy.gateway.control;

import org.jspecify.annotations.NullMarked;
