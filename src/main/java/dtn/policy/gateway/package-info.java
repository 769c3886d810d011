/** Runs a controller next to a DTN daemon: the connection, the polling, and the files of the state folder. */
@NullMarked
package dtn.policy.gateway;

import org.jspecify.annotations.NullMarked;
