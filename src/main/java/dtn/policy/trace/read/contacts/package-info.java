/** Reads tables of contacts: intervals, samples, and up and down events. */
@NullMarked
package dtn.policy.trace.read.contacts;

import org.jspecify.annotations.NullMarked;
