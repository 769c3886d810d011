/**
 * One node of the network: what it holds, its energy account, and the router that says whom it gives what. The gateway
 * drives a node with a daemon's events, and the fleet replay drives many with a log's contacts, so what is replayed is
 * what runs. Times are microseconds on the driver's clock.
 */
@NullMarked
package dtn.policy.forwarding;

import org.jspecify.annotations.NullMarked;
