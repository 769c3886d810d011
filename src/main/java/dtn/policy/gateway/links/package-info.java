/** Which of the daemon's peers can take a bundle now, and the log of when they could. */
@NullMarked
package dtn.policy.gateway.links;

import org.jspecify.annotations.NullMarked;
