/** Completes the OpenAPI description from the same annotations that validate requests. */
@NullMarked
package dtn.policy.web.openapi;

import org.jspecify.annotations.NullMarked;
