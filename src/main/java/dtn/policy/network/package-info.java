/** Networks of relays, their radios and contact rates. Values arrive here already validated. */
@NullMarked
package dtn.policy.network;

import org.jspecify.annotations.NullMarked;
