/** Reads contact logs, in the layouts and encodings in which people save them. */
@NullMarked
package dtn.policy.trace.read;

import org.jspecify.annotations.NullMarked;
