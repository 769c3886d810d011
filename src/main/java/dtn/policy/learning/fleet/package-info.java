/** From a contact log to a fleet. {@link dtn.policy.learning.fleet.FleetLearning} is the way in. */
@NullMarked
package dtn.policy.learning.fleet;

import org.jspecify.annotations.NullMarked;
