/** Turns bytes into lines, cells, numbers and dates. */
@NullMarked
package dtn.policy.trace.read.text;

import org.jspecify.annotations.NullMarked;
