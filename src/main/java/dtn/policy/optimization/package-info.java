/** Algorithms that choose a policy. */
@NullMarked
package dtn.policy.optimization;

import org.jspecify.annotations.NullMarked;
