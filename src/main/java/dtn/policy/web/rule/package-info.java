/** The routes that find forwarding rules. */
@NullMarked
package dtn.policy.web.rule;

import org.jspecify.annotations.NullMarked;
