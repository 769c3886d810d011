/** The routes that replay a fleet or learn one. */
@NullMarked
package dtn.policy.web.fleet;

import org.jspecify.annotations.NullMarked;
