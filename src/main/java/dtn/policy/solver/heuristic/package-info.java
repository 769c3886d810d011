/** The paper's grid search, greedy constructions and baselines, each reported with a proven upper bound. */
@NullMarked
package dtn.policy.solver.heuristic;

import org.jspecify.annotations.NullMarked;
