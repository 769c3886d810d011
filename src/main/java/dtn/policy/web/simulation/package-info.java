/** The route that compares routing schemes. */
@NullMarked
package dtn.policy.web.simulation;

import org.jspecify.annotations.NullMarked;
