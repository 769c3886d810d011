/** The best thresholds under a budget on expected energy, with a proof. */
@NullMarked
package dtn.policy.solver.optimal;

import org.jspecify.annotations.NullMarked;
