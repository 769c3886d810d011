package dtn.policy.api.trace;

import static dtn.policy.api.json.Bounded.By.MAX_CLASSES;

import dtn.policy.api.job.Request;
import dtn.policy.api.job.TraceJob;
import dtn.policy.api.json.Bounded;
import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Range;
import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.network.TechnologySpec;
import dtn.policy.trace.Micros;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Who is who in a trace.")
public record FitRequest(
        @Doc("How long a packet is of use.") @Range(min = Micros.MIN_SECONDS, max = Micros.MAX_SECONDS)
        double deadlineSeconds,

        @Doc("The unit of thresholds and of signaling. Default 10.")
        @Range(min = Micros.MIN_SECONDS, max = Micros.MAX_SECONDS)
        @Nullable
        Double slotSeconds,

        @Doc("Ids of the nodes that create packets.") List<String> sources,

        @Doc("Ids of the nodes that packets are for. Every source sends to every sink but itself.")
        List<String> sinks,

        @Bounded(MAX_CLASSES) List<TraceClassSpec> classes,

        @Doc("Adds to the presets, or replaces them by name.") @Bounded(MAX_CLASSES) @Nullable
        List<TechnologySpec> technologies,

        @Doc(SpanFields.FROM_SECONDS) @Range(min = -Micros.MAX_SECONDS, max = Micros.MAX_SECONDS) @Nullable
        Double fromSeconds,

        @Doc(SpanFields.TO_SECONDS) @Range(min = -Micros.MAX_SECONDS, max = Micros.MAX_SECONDS) @Nullable
        Double toSeconds,

        @Doc(SpanFields.FROM) @Nullable String from,
        @Doc(SpanFields.TO) @Nullable String to,

        @Doc("Whether a contact of source and sink delivers the packet. Default false.") @Nullable
        Boolean countDirectContacts,

        @Nullable ReadingSpec reading)
        implements NodeRoleFields, Request<TraceJob<FitResponse>> {
    @Override
    public TraceJob<FitResponse> toJob(ValidationContext at) {
        return new FitJob(ReadingSpec.toOptions(reading, at), this, new NodeRoleResolver(this, at));
    }
}
