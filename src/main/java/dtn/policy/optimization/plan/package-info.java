/** Rules for several flows of packets that share a battery and its radios. */
@NullMarked
package dtn.policy.optimization.plan;

import org.jspecify.annotations.NullMarked;
