/** Moves bodies in and out within bounds on size, memory, threads and time. */
@NullMarked
package dtn.policy.web.transfer;

import org.jspecify.annotations.NullMarked;
