/** The route that compares routing schemes, and the fields and answers that a replay of a trace shares with it. */
@NullMarked
package dtn.policy.web.simulation;

import org.jspecify.annotations.NullMarked;
