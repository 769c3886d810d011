/** Unpacks and measures files, before any of them is parsed. */
@NullMarked
package dtn.policy.trace.read.bytes;

import org.jspecify.annotations.NullMarked;
