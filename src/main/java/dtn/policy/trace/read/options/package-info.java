/** What the user says about a log, the limits on it, and its refusal. */
@NullMarked
package dtn.policy.trace.read.options;

import org.jspecify.annotations.NullMarked;
