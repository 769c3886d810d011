/** What a policy delivers and costs. */
@NullMarked
package dtn.policy.evaluation;

import org.jspecify.annotations.NullMarked;
