/** Policies whose relays pass the packet on (Section VI of the paper). {@link dtn.policy.multihop.MultiHop} is the way in. */
@NullMarked
package dtn.policy.multihop;

import org.jspecify.annotations.NullMarked;
