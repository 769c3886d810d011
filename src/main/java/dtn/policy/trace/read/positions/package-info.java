/** Reads where nodes were, and turns that into contacts. */
@NullMarked
package dtn.policy.trace.read.positions;

import org.jspecify.annotations.NullMarked;
