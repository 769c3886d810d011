/** Branch and bound with a price on energy, for any relaxation and either goal. */
@NullMarked
package dtn.policy.solver.search;

import org.jspecify.annotations.NullMarked;
