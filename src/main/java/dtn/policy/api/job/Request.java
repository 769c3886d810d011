package dtn.policy.api.job;

import dtn.policy.api.json.ValidationContext;

/**
 * A record that callers send as JSON.
 *
 * @param <J> the job that it becomes
 */
public interface Request<J> {
    /** Checks the rules that span fields and fills in defaults. The job is of use only if nothing was reported. */
    J toJob(ValidationContext at);
}
