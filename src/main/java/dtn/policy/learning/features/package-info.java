/** What a span of a log says about who will meet a sink. The learners of rules and of fleets both start here. */
@NullMarked
package dtn.policy.learning.features;

import org.jspecify.annotations.NullMarked;
