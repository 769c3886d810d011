/** Holding the mean cost of a source's packets to a budget, whatever the contacts. */
@NullMarked
package dtn.policy.forwarding.budget;

import org.jspecify.annotations.NullMarked;
