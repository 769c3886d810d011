/** Finds the network whose predictions come closest to a trace, and checks it by replay. */
@NullMarked
package dtn.policy.learning.fit;

import org.jspecify.annotations.NullMarked;
