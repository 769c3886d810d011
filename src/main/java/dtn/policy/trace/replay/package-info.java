/** Runs the simulator's schemes over recorded contacts. */
@NullMarked
package dtn.policy.trace.replay;

import org.jspecify.annotations.NullMarked;
