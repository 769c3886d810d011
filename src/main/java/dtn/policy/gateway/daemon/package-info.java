/** What the gateway needs of a daemon, whichever it is. */
@NullMarked
package dtn.policy.gateway.daemon;

import org.jspecify.annotations.NullMarked;
