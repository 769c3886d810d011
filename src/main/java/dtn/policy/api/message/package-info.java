/** The wording that refusals and warnings share. */
@NullMarked
package dtn.policy.api.message;

import org.jspecify.annotations.NullMarked;
