/** Strict reading of JSON into request records, and the one way that answers are written. */
@NullMarked
package dtn.policy.api.json;

import org.jspecify.annotations.NullMarked;
