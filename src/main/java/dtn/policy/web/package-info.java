/** The HTTP layer. Each family of routes has a sub-package. */
@NullMarked
package dtn.policy.web;

import org.jspecify.annotations.NullMarked;
