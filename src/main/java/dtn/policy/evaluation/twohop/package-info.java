/** The closed-form models of two-hop delivery. */
@NullMarked
package dtn.policy.evaluation.twohop;

import org.jspecify.annotations.NullMarked;
