/** Requests for the best rule on a network, and for rules that share a battery. */
@NullMarked
package dtn.policy.api.plan;

import org.jspecify.annotations.NullMarked;
