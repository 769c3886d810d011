/** Which rule holds for a destination, and where the rules come from. */
@NullMarked
package dtn.policy.gateway.rules;

import org.jspecify.annotations.NullMarked;
