/** Contacts from logs of where nodes were. */
@NullMarked
package dtn.policy.trace.position;

import org.jspecify.annotations.NullMarked;
