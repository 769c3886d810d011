package dtn.policy.service;

import dtn.policy.api.Engine;
import dtn.policy.api.job.Job;
import dtn.policy.api.job.TraceJob;
import dtn.policy.trace.read.bytes.TraceSource;
import java.util.List;
import org.springframework.stereotype.Service;

/** Does the jobs whose answers are not cached, each in its turn. */
@Service
public final class JobService {
    private final Engine engine;
    private final Admission admission;

    JobService(Engine engine, Admission admission) {
        this.engine = engine;
        this.admission = admission;
    }

    public <A> A answer(Job<A> job) {
        return admission.run(engine.work(job), () -> engine.answer(job));
    }

    /** Always heavy, so that the pool also bounds how many logs are in memory. Nothing is kept afterwards. */
    public <A> A answer(TraceJob<A> job, List<TraceSource> logs) {
        return admission.heavy(() -> engine.answer(job, logs));
    }
}
