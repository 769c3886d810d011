/** The parts that several requests and answers share, such as networks and rules, and their validation. */
@NullMarked
package dtn.policy.api.network;

import org.jspecify.annotations.NullMarked;
