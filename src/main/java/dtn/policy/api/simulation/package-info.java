/** The request to compare routing schemes, and the fields and answers that a replay shares with it. */
@NullMarked
package dtn.policy.api.simulation;

import org.jspecify.annotations.NullMarked;
