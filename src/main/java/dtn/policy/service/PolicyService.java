package dtn.policy.service;

import dtn.policy.model.Deadline;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** The way of a job to its answer: the cache, an identical job under way, a solve on the spot, and last the pool. */
@Service
public final class PolicyService {
    /** Kept back from a time limit, for assessing the policy and writing it. That matters with thousands of classes. */
    private static final double REPORTING_SECONDS_A_CLASS = 15e-6;

    private final AnswerCache cache;
    private final InFlight inFlight;
    private final Admission admission;
    private final PolicySolver solver;
    private final PolicyWriter writer;
    private final SolveMetrics metrics;
    private final Limits limits;

    PolicyService(
            AnswerCache cache,
            InFlight inFlight,
            Admission admission,
            PolicySolver solver,
            PolicyWriter writer,
            SolveMetrics metrics,
            Limits limits) {
        this.cache = cache;
        this.inFlight = inFlight;
        this.admission = admission;
        this.solver = solver;
        this.writer = writer;
        this.metrics = metrics;
        this.limits = limits;
    }

    public Answer answer(PolicyJob job) {
        String id = JobId.of(job);
        Answer cached = cache.findLocal(id);
        return cached != null ? cached : inFlight.once(id, () -> cache.find(id).orElseGet(() -> admit(id, job)));
    }

    public Optional<Answer> find(String id) {
        return cache.find(id);
    }

    /** Runs {@code items} as one heavy job, whose solves share the time limit of a batch. */
    public <T> T batch(Function<Batch, T> items) {
        return admission.heavy(() -> items.apply(new Batch()));
    }

    private Answer admit(String id, PolicyJob job) {
        if (admission.isLight(solver.work(job))) {
            long start = System.nanoTime();
            Slice slice = new Slice();
            PolicyResult result = solve(job, slice);
            if (!slice.wasSpent()) {
                return finish(id, result, start);
            }
        }
        return admission.heavy(() -> solveInPool(id, job, Deadline.NONE));
    }

    private Answer solveInPool(String id, PolicyJob job, Deadline outer) {
        long start = System.nanoTime();
        return finish(id, solve(job, outer), start);
    }

    private PolicyResult solve(PolicyJob job, Deadline outer) {
        double reporting = REPORTING_SECONDS_A_CLASS * job.network().classes().size();
        Deadline own = Deadline.after(Math.max(job.timeLimitSeconds() / 2, job.timeLimitSeconds() - reporting));
        return solver.solve(job, () -> own.passed() || outer.passed());
    }

    private Answer finish(String id, PolicyResult result, long startNanos) {
        metrics.record(result, System.nanoTime() - startNanos);
        Answer.Origin origin = result.timedOut() ? Answer.Origin.CUT_SHORT : Answer.Origin.SOLVED;
        return cache.keep(new Answer(id, writer.json(id, result), origin));
    }

    /**
     * Answers the items of one batch. It never follows an identical job under way: that job may be queued behind this
     * batch, and each would wait for the other.
     */
    public final class Batch {
        private final Deadline deadline = Deadline.after(limits.maxBatchSeconds());

        private Batch() {}

        public Answer answer(PolicyJob job) {
            String id = JobId.of(job);
            if (!deadline.passed()) {
                return cache.find(id).orElseGet(() -> {
                    solver.work(job);
                    return solveInPool(id, job, deadline);
                });
            }
            Answer cached = cache.findLocal(id);
            if (cached == null) {
                throw new OverloadedException("The batch used up its " + Words.number(limits.maxBatchSeconds())
                        + " s before this item. Send the item again, or "
                        + Words.raise("dtn.limits.max-batch-seconds"));
            }
            return cached;
        }
    }
}
