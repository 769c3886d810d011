/** The request and the answer of learning a rule from a contact log. */
@NullMarked
package dtn.policy.api.learning;

import org.jspecify.annotations.NullMarked;
