package dtn.policy.service;

import dtn.policy.model.Deadline;
import org.springframework.stereotype.Component;

/** Sends a job to the engine for its kind. */
@Component
final class PolicySolver {
    private final TwoHopSolver twoHops;
    private final RelayingSolver relaying;

    PolicySolver(TwoHopSolver twoHops, RelayingSolver relaying) {
        this.twoHops = twoHops;
        this.relaying = relaying;
    }

    /** Roughly the steps that a job takes. Throws NotDoableException if they are too many, or no engine applies. */
    double work(PolicyJob job) {
        return job.relaying().map(hops -> relaying.work(job, hops)).orElseGet(() -> twoHops.work(job));
    }

    PolicyResult solve(PolicyJob job, Deadline deadline) {
        return job.relaying()
                .map(hops -> relaying.solve(job, hops, deadline))
                .orElseGet(() -> twoHops.solve(job, deadline));
    }
}
