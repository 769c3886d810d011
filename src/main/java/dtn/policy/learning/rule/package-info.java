/** Learns a forwarding rule from a contact log, and tries it on time that it has not seen. */
@NullMarked
package dtn.policy.learning.rule;

import org.jspecify.annotations.NullMarked;
