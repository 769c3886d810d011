/** What a request becomes once it is valid. */
@NullMarked
package dtn.policy.api.job;

import org.jspecify.annotations.NullMarked;
