/** The routes that choose and evaluate policies. */
@NullMarked
package dtn.policy.web.policy;

import org.jspecify.annotations.NullMarked;
