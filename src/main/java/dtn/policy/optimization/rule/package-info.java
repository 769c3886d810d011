/** The best forwarding rule for a network, and a bound over every two-hop rule. */
@NullMarked
package dtn.policy.optimization.rule;

import org.jspecify.annotations.NullMarked;
