/** The parts that requests of several routes share, and their validation. */
@NullMarked
package dtn.policy.web.network;

import org.jspecify.annotations.NullMarked;
