/** Scores policies whose relays pass the packet on (Section VI of the paper). */
@NullMarked
package dtn.policy.evaluation.multihop;

import org.jspecify.annotations.NullMarked;
