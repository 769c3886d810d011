package dtn.policy.api.trace;

import dtn.policy.api.job.TraceJob;
import dtn.policy.api.limits.Limits;
import dtn.policy.evaluation.replay.ReplaySetup;
import dtn.policy.learning.fit.Fit;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.read.ReadOptions;
import dtn.policy.trace.read.Reading;
import java.util.List;

/** Fits a network to a log. */
record FitJob(ReadOptions reading, NodeRoleResolver resolver) implements TraceJob<FitResponse> {
    @Override
    public FitResponse run(Reading log, Limits limits, TimeLimit timeLimit) {
        ReplaySetup setup = resolver.on(log.trace());
        checkWork(Fit.work(setup), limits);
        Fit fit = Fit.of(setup, timeLimit);
        List<String> warnings = resolver.warnings(log);
        warnings.addAll(fit.warnings());
        return FitResponse.of(fit, warnings);
    }

    @Override
    public String lessWork() {
        return "fewer relays or classes";
    }
}
