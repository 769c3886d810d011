/** The request for rules that share a battery, and its answer. */
@NullMarked
package dtn.policy.api.plan;

import org.jspecify.annotations.NullMarked;
