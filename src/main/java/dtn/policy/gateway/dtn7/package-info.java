/** The adapter for dtn7-rs. Nothing outside it knows that daemon's routes or frames. */
@NullMarked
package dtn.policy.gateway.dtn7;

import org.jspecify.annotations.NullMarked;
