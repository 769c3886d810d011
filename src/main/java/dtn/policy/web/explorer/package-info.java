/** The headers of the explorer, a static page whose files are under {@code static} in the resources. */
@NullMarked
package dtn.policy.web.explorer;

import org.jspecify.annotations.NullMarked;
