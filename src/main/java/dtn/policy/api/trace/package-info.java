/** Requests that come with a contact log, and their answers. */
@NullMarked
package dtn.policy.api.trace;

import org.jspecify.annotations.NullMarked;
