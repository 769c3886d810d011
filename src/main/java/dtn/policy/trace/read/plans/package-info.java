/** Reads contact plans, as commands or as JSON. */
@NullMarked
package dtn.policy.trace.read.plans;

import org.jspecify.annotations.NullMarked;
