/** How sure a learner can be of what it measured on a log. */
@NullMarked
package dtn.policy.learning.validation;

import org.jspecify.annotations.NullMarked;
