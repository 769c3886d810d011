/** Policies whose relays pass the packet on (Section VI of the paper). */
@NullMarked
package dtn.policy.optimization.multihop;

import org.jspecify.annotations.NullMarked;
