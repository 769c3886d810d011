/** Requests to choose or to evaluate a threshold policy, and their answers. */
@NullMarked
package dtn.policy.api.policy;

import org.jspecify.annotations.NullMarked;
