/** Recorded contacts: who was in range of whom, and when. */
@NullMarked
package dtn.policy.trace;

import org.jspecify.annotations.NullMarked;
