/** Lagrangian branch and bound, for any relaxation and either goal. */
@NullMarked
package dtn.policy.optimization.branchbound;

import org.jspecify.annotations.NullMarked;
