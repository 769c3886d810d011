/** The application's entry point. */
@NullMarked
package dtn.policy;

import org.jspecify.annotations.NullMarked;
