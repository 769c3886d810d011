package dtn.policy.api.learning;

import static dtn.policy.api.json.Bounded.By.MAX_CLASSES;

import dtn.policy.api.job.Request;
import dtn.policy.api.job.SearchFields;
import dtn.policy.api.job.TraceJob;
import dtn.policy.api.json.Bounded;
import dtn.policy.api.json.Doc;
import dtn.policy.api.json.Range;
import dtn.policy.api.json.ValidationContext;
import dtn.policy.api.network.Ranges;
import dtn.policy.api.network.Technologies;
import dtn.policy.api.network.TechnologySpec;
import dtn.policy.api.trace.ReadingSpec;
import dtn.policy.api.trace.SpanFields;
import dtn.policy.api.trace.TraceClassSpec;
import dtn.policy.trace.Micros;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("A source and a sink in a trace. Give budgetJoules or targetDeliveryProbability, and technology or classes.")
public record LearningRequest(
        @Doc("The id of the node that creates packets.") String source,
        @Doc("The id of the node that they are for.") String sink,

        @Doc("How long a packet is of use.") @Range(min = Micros.MIN_SECONDS, max = Micros.MAX_SECONDS)
        double deadlineSeconds,

        @Doc("The most that the source may spend on a packet, as a mean over packets born evenly through the span.")
        @Range(max = Ranges.MAX_JOULES)
        @Nullable
        Double budgetJoules,

        @Doc("Asks for the least budget that delivered this much on unseen time.") @Range(max = 1) @Nullable
        Double targetDeliveryProbability,

        @Doc("The radio, if every other node may relay: zigbee, bluetooth, wifi-direct, or a name from technologies.")
        @Nullable
        String technology,

        @Doc("In place of technology: who may relay on which radio. At most 500.") @Bounded(MAX_CLASSES) @Nullable
        List<TraceClassSpec> classes,

        @Doc("Adds to the presets, or replaces them by name.") @Bounded(MAX_CLASSES) @Nullable
        List<TechnologySpec> technologies,

        @Doc(Technologies.PACKET_BYTES) @Range(min = 1, max = Ranges.MAX_BYTES) @Nullable
        Double packetBytes,

        @Doc("The unit of signaling. Default 10.") @Range(min = Micros.MIN_SECONDS, max = Micros.MAX_SECONDS) @Nullable
        Double slotSeconds,

        @Doc(SpanFields.FROM_SECONDS) @Range(min = -Micros.MAX_SECONDS, max = Micros.MAX_SECONDS) @Nullable
        Double fromSeconds,

        @Doc(SpanFields.TO_SECONDS) @Range(min = -Micros.MAX_SECONDS, max = Micros.MAX_SECONDS) @Nullable
        Double toSeconds,

        @Doc(SpanFields.FROM) @Nullable String from,
        @Doc(SpanFields.TO) @Nullable String to,

        @Doc("Whether a contact of source and sink delivers the packet. Default false.") @Nullable
        Boolean countDirectContacts,

        @Nullable ReadingSpec reading)
        implements SpanFields, Request<TraceJob<LearningResponse>> {
    @Override
    public TraceJob<LearningResponse> toJob(ValidationContext at) {
        return new LearningJob(
                ReadingSpec.toOptions(reading, at),
                SearchFields.aim(budgetJoules, targetDeliveryProbability, at),
                new TaskResolver(this, at));
    }
}
