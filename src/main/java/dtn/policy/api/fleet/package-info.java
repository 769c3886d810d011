/** The fleet format, and the requests that replay a fleet or learn one. */
@NullMarked
package dtn.policy.api.fleet;

import org.jspecify.annotations.NullMarked;
