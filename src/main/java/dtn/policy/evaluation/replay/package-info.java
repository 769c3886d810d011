/** Runs the simulator's schemes over recorded contacts. */
@NullMarked
package dtn.policy.evaluation.replay;

import org.jspecify.annotations.NullMarked;
