/** The routes that take a contact log. */
@NullMarked
package dtn.policy.web.trace;

import org.jspecify.annotations.NullMarked;
