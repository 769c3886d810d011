/** The bounds on what one request may ask for. */
@NullMarked
package dtn.policy.api.limits;

import org.jspecify.annotations.NullMarked;
