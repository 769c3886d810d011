/** What stands between a validated request and the engines: dispatch, cache, admission, limits and metrics. */
@NullMarked
package dtn.policy.service;

import org.jspecify.annotations.NullMarked;
