/** Algorithms that choose a two-hop policy. */
@NullMarked
package dtn.policy.solver;

import org.jspecify.annotations.NullMarked;
