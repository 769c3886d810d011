/** The best copy limits and thresholds under a cap on every packet's energy, with a proof. */
@NullMarked
package dtn.policy.optimization.hard;

import org.jspecify.annotations.NullMarked;
