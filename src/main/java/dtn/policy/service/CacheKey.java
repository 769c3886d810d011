package dtn.policy.service;

import dtn.policy.api.job.JobId;
import dtn.policy.api.job.SolveJob;

/** Names a cached answer. The job's type is part of it, so that the id of one kind of answer finds no other kind. */
record CacheKey(Class<?> type, String id) {
    static CacheKey of(SolveJob<?> job) {
        return new CacheKey(job.getClass(), JobId.of(job));
    }

    /** For a store that takes text. */
    String text() {
        return type.getSimpleName() + ":" + id;
    }
}
