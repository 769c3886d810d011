/** What all tables share: a sample of rows, a header, a layout and a clock. */
@NullMarked
package dtn.policy.trace.read.table;

import org.jspecify.annotations.NullMarked;
