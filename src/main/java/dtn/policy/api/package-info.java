/** The engine as callers see it: requests, their defaults and validation, and answers. It needs no server. */
@NullMarked
package dtn.policy.api;

import org.jspecify.annotations.NullMarked;
