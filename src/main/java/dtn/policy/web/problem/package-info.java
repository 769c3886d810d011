/** Errors as RFC 9457 problem details. */
@NullMarked
package dtn.policy.web.problem;

import org.jspecify.annotations.NullMarked;
