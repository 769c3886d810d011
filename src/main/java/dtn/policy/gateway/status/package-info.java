/** What an operator sees of a gateway: a file in its state folder, and metrics. */
@NullMarked
package dtn.policy.gateway.status;

import org.jspecify.annotations.NullMarked;
