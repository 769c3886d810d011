/** The best thresholds under a budget on expected energy, with a proof. */
@NullMarked
package dtn.policy.optimization.threshold;

import org.jspecify.annotations.NullMarked;
