package dtn.policy.api.trace;

import dtn.policy.api.job.TraceJob;
import dtn.policy.api.limits.Limits;
import dtn.policy.api.simulation.SchemeReport;
import dtn.policy.evaluation.replay.Replay;
import dtn.policy.evaluation.replay.ReplaySetup;
import dtn.policy.evaluation.replay.Traffic;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.simulation.Scenario;
import dtn.policy.simulation.Scheme;
import dtn.policy.trace.read.ReadOptions;
import dtn.policy.trace.read.Reading;
import java.util.List;

/** Plays routing schemes over a log. */
record ReplayJob(ReadOptions reading, ReplayRequest request, NodeRoleResolver resolver)
        implements TraceJob<ReplayResponse> {
    @Override
    public ReplayResponse run(Reading log, Limits limits, TimeLimit timeLimit) {
        ReplaySetup setup = resolver.on(log.trace());
        List<String> warnings = resolver.warnings(log);
        List<Scheme> schemes = request.chosenSchemes();
        Scenario scenario = request.toScenario(setup.network(), resolver.at);
        Traffic traffic = setup.packetsEvery(request.packetEverySeconds());
        if (Replay.isShort(traffic, setup.deadlineSeconds())) {
            warnings.add(
                    "The packets are born within so few deadlines that the standard error is only a rough, high guess.");
        }
        if (schemes.contains(Scheme.DIRECT) && !setup.roles().directContacts()) {
            warnings.add("The direct scheme cannot deliver unless countDirectContacts is true.");
        }
        checkWork(Replay.work(traffic, scenario, schemes), limits);
        List<SchemeReport> reports = schemes.stream()
                .map(scheme -> SchemeReport.of(Replay.run(log.trace(), traffic, scenario, scheme, timeLimit)))
                .toList();
        return new ReplayResponse((long) traffic.packets(), reports, warnings);
    }

    @Override
    public String lessWork() {
        return "a larger packetEverySeconds, or fewer sources, sinks or schemes";
    }
}
