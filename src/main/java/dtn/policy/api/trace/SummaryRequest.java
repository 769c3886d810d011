package dtn.policy.api.trace;

import dtn.policy.api.job.Request;
import dtn.policy.api.job.TraceJob;
import dtn.policy.api.json.Doc;
import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.limits.Limits;
import dtn.policy.numerics.TimeLimit;
import dtn.policy.trace.read.Reading;
import dtn.policy.trace.read.options.ReadOptions;
import org.jspecify.annotations.Nullable;

@Doc("Needed only if the file is ambiguous.")
public record SummaryRequest(@Nullable ReadingSpec reading) implements Request<TraceJob<SummaryResponse>> {
    @Override
    public TraceJob<SummaryResponse> toJob(ValidationContext at) {
        return new SummaryJob(ReadingSpec.toOptions(reading));
    }

    private record SummaryJob(ReadOptions reading) implements TraceJob<SummaryResponse> {
        @Override
        public SummaryResponse run(Reading log, Limits limits, TimeLimit timeLimit) {
            return SummaryResponse.of(log);
        }

        @Override
        public String lessWork() {
            return "a part of the log";
        }
    }
}
