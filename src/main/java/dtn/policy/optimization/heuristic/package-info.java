/** The paper's grid search, greedy constructions and baselines. */
@NullMarked
package dtn.policy.optimization.heuristic;

import org.jspecify.annotations.NullMarked;
