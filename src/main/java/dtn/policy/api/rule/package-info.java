/** The request for the best rule on a network, and its answer. */
@NullMarked
package dtn.policy.api.rule;

import org.jspecify.annotations.NullMarked;
