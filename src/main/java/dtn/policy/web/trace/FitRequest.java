package dtn.policy.web.trace;

import static dtn.policy.web.json.Bounded.By.MAX_CLASSES;
import static dtn.policy.web.trace.Casting.MIN_SECONDS;

import dtn.policy.trace.Micros;
import dtn.policy.web.json.Bounded;
import dtn.policy.web.json.Doc;
import dtn.policy.web.json.Range;
import dtn.policy.web.network.TechnologySpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Who is who in a trace.")
record FitRequest(
        @Doc("How long a packet is of use.") @Range(min = MIN_SECONDS, max = Micros.MAX_SECONDS)
        double deadlineSeconds,

        @Doc("The unit of thresholds and of signaling. Default 10.")
        @Range(min = MIN_SECONDS, max = Micros.MAX_SECONDS)
        @Nullable
        Double slotSeconds,

        @Doc("Ids of the nodes that create packets.") List<String> sources,

        @Doc("Ids of the nodes that packets are for. Every source sends to every sink but itself.")
        List<String> sinks,

        @Bounded(MAX_CLASSES) List<TraceClassSpec> classes,

        @Doc("Adds to the presets, or replaces them by name.") @Bounded(MAX_CLASSES) @Nullable
        List<TechnologySpec> technologies,

        @Doc(Casting.FROM) @Range(min = -Micros.MAX_SECONDS, max = Micros.MAX_SECONDS) @Nullable
        Double fromSeconds,

        @Doc(Casting.TO) @Range(min = -Micros.MAX_SECONDS, max = Micros.MAX_SECONDS) @Nullable
        Double toSeconds,

        @Doc("Whether a contact of source and sink delivers the packet. Default false.") @Nullable
        Boolean countDirectContacts,

        @Nullable ReadingSpec reading)
        implements Parts {}
