/** Collects the nodes and contacts of all parts into one trace. */
@NullMarked
package dtn.policy.trace.read.store;

import org.jspecify.annotations.NullMarked;
