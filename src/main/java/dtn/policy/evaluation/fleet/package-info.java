/** Plays a contact log once, in time order, with all packets sharing the nodes' batteries, buffers and contacts. */
@NullMarked
package dtn.policy.evaluation.fleet;

import org.jspecify.annotations.NullMarked;
