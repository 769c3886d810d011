/** The rule at a contact. The simulator, the replay and the gateway all decide with it. */
@NullMarked
package dtn.policy.forwarding;

import org.jspecify.annotations.NullMarked;
