/** The parts that several requests share, and their validation. */
@NullMarked
package dtn.policy.api.network;

import org.jspecify.annotations.NullMarked;
